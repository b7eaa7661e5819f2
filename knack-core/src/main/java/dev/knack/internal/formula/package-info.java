/** Internal: formulas as data. */
@NullMarked
package dev.knack.internal.formula;

import org.jspecify.annotations.NullMarked;
