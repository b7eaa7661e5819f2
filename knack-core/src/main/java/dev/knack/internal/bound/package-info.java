/** Internal: lower bounds for any model, from the ranges that its effects declare. */
@NullMarked
package dev.knack.internal.bound;

import org.jspecify.annotations.NullMarked;
