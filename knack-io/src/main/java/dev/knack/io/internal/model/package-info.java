/** Turns a plant into a problem. It sees no cells, headers or words. */
@NullMarked
package dev.knack.io.internal.model;

import org.jspecify.annotations.NullMarked;
