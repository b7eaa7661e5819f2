package dev.knack.io.internal.read;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user says about how a file is to be read. */
public final class ReadOptions {
    /** How the rows of a bare matrix run. */
    public enum Layout {
        JOBS_IN_ROWS,
        MACHINES_IN_ROWS
    }

    public @Nullable Layout layout;
    public @Nullable Charset encoding;
}
