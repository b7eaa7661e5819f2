/** Internal: proofs by exhausting a tree, for every shop and model. */
@NullMarked
package dev.knack.internal.solve.exact;

import org.jspecify.annotations.NullMarked;
