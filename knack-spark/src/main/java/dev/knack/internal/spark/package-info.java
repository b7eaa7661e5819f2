/** Runs a study on Apache Spark. */
@NullMarked
package dev.knack.internal.spark;

import org.jspecify.annotations.NullMarked;
