/** Internal: the public benchmark formats. */
@NullMarked
package dev.knack.io.internal.benchmark;

import org.jspecify.annotations.NullMarked;
