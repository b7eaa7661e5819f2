/** Internal: the tuned kernels, each on vector lanes and with a scalar twin that gives the same bits. */
@NullMarked
package dev.knack.internal.lanes;

import org.jspecify.annotations.NullMarked;
