/** Weekly hours, and the clocks that they give. */
@NullMarked
package dev.knack.internal.calendar;

import org.jspecify.annotations.NullMarked;
