/** Internal: working time and the dates that it stands for. */
@NullMarked
package dev.knack.io.internal.calendar;

import org.jspecify.annotations.NullMarked;
