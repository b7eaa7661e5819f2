/** Seeded instances for experiments. */
@NullMarked
package dev.knack.internal.generate;

import org.jspecify.annotations.NullMarked;
