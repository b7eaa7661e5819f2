/** Internal: models in which a job's cost depends only on its place. */
@NullMarked
package dev.knack.internal.solve.assignment;

import org.jspecify.annotations.NullMarked;
