/** Internal: the search for good schedules where no proof is in reach. */
@NullMarked
package dev.knack.internal.solve.search;

import org.jspecify.annotations.NullMarked;
