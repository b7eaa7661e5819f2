/** Internal: from records of past work to effects. */
@NullMarked
package dev.knack.internal.fit;

import org.jspecify.annotations.NullMarked;
