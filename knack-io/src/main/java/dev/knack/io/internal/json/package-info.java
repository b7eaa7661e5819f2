/** Internal: problem files. */
@NullMarked
package dev.knack.io.internal.json;

import org.jspecify.annotations.NullMarked;
