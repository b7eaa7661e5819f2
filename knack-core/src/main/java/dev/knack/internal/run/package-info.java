/** Internal: what the methods of one solve share: limits, threads, the best schedule and the bound. */
@NullMarked
package dev.knack.internal.run;

import org.jspecify.annotations.NullMarked;
