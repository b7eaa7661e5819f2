package dev.knack;

import java.util.OptionalDouble;

/** A tool that an {@link Operation} holds, from the beginning of its setup to the end of its run. */
public final class ToolUse {
    private final String tool;
    private final double serviceStart;

    ToolUse(String tool, double serviceStart) {
        this.tool = tool;
        this.serviceStart = serviceStart;
    }

    /** The tool's name. */
    public String tool() {
        return tool;
    }

    /** When the tool's service before this operation begins, if it has one. */
    public OptionalDouble serviceStart() {
        return Double.isNaN(serviceStart) ? OptionalDouble.empty() : OptionalDouble.of(serviceStart);
    }
}
