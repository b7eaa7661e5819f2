/** Reads problems from files. This package is public API; those below it are internal. */
@NullMarked
package dev.knack.io;

import org.jspecify.annotations.NullMarked;
