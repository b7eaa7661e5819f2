package dev.knack.internal.study;

import java.util.Map;

/** An instance of a study, with its level of each factor, and as the text of a problem file. */
public record Subject(String name, Map<String, String> levels, String problem) {}
