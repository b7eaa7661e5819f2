/** Reads the cells of tables as their readings say, and so makes a plant. */
@NullMarked
package dev.knack.io.internal.interpret;

import org.jspecify.annotations.NullMarked;
