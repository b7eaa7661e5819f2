/** Benchmarks of the kernels, and other solvers to compare with. Not part of the product. */
@NullMarked
package dev.knack.bench;

import org.jspecify.annotations.NullMarked;
