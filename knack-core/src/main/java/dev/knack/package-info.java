/** The solver and its results. This package and {@link dev.knack.model} are the library's public API. */
@NullMarked
package dev.knack;

import org.jspecify.annotations.NullMarked;
