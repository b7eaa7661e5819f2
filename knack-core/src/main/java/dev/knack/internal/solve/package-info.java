/** Internal: the choice of method. Each family of methods has a package below this one. */
@NullMarked
package dev.knack.internal.solve;

import org.jspecify.annotations.NullMarked;
