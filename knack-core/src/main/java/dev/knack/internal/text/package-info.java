/** Internal: wording shared by messages and reports. */
@NullMarked
package dev.knack.internal.text;

import org.jspecify.annotations.NullMarked;
