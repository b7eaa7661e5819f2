/** Internal: the command line. */
@NullMarked
package dev.knack.internal.cli;

import org.jspecify.annotations.NullMarked;
