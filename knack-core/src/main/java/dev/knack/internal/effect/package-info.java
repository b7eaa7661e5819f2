/** Internal: one file for each effect, and what effects say about themselves. */
@NullMarked
package dev.knack.internal.effect;

import org.jspecify.annotations.NullMarked;
