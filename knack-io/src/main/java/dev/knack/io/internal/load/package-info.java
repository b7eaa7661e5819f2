/** Internal: from a file's bytes and the user's options to problems. */
@NullMarked
package dev.knack.io.internal.load;

import org.jspecify.annotations.NullMarked;
