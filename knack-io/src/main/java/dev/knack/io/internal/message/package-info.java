/** What reading has to say, as records; and their wording for the command line. */
@NullMarked
package dev.knack.io.internal.message;

import org.jspecify.annotations.NullMarked;
