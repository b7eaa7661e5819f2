/** Internal: CSV and xlsx files as rows of cells, and the numbers, times and dates in those cells. */
@NullMarked
package dev.knack.io.internal.sheet;

import org.jspecify.annotations.NullMarked;
