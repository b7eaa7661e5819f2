/** Internal: what follows from the properties that a machine's effects declare. */
@NullMarked
package dev.knack.internal.shape;

import org.jspecify.annotations.NullMarked;
