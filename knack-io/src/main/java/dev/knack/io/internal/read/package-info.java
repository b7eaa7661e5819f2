/** Internal: tells a file's kind from its content, and holds what all readers share. */
@NullMarked
package dev.knack.io.internal.read;

import org.jspecify.annotations.NullMarked;
