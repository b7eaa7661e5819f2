package dev.knack.io.internal.read;

import dev.knack.model.Problem;
import java.util.List;

/** A problem, with what was assumed in reading it. */
public record Reading(Problem problem, List<String> notes) {}
