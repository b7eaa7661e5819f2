/** Changeovers that are worked out when they are asked for. */
@NullMarked
package dev.knack.internal.changeover;

import org.jspecify.annotations.NullMarked;
