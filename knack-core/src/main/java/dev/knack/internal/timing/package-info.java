/** Internal: a problem as arrays, the one step that times an operation, and the plain evaluator. */
@NullMarked
package dev.knack.internal.timing;

import org.jspecify.annotations.NullMarked;
