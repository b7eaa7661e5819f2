/** What a problem is: immutable values that check themselves. */
@NullMarked
package dev.knack.model;

import org.jspecify.annotations.NullMarked;
