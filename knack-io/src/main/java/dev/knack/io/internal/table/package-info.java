/** Internal: job tables. */
@NullMarked
package dev.knack.io.internal.table;

import org.jspecify.annotations.NullMarked;
