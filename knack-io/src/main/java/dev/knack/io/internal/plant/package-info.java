/** The plant as a value: its orders, routings, machines, hours and changeovers, typed, and each row with its origin. */
@NullMarked
package dev.knack.io.internal.plant;

import org.jspecify.annotations.NullMarked;
