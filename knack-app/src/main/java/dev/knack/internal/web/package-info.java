/** Internal: the local page and its JSON API. */
@NullMarked
package dev.knack.internal.web;

import org.jspecify.annotations.NullMarked;
