/** Internal: results as text, JSON and CSV. */
@NullMarked
package dev.knack.io.internal.report;

import org.jspecify.annotations.NullMarked;
