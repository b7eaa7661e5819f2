/** Internal: intervals and the assignment problem, which know nothing of scheduling. */
@NullMarked
package dev.knack.internal.math;

import org.jspecify.annotations.NullMarked;
