package dev.knack.io.internal.plant;

import java.util.Map;

/**
 * A person. Each skill has an efficiency, by which times are divided.
 *
 * @param shifts their weekly hours; empty for the plant's
 * @param runs by machine; none where they have no skills by machine
 * @param sets by machine
 * @param products by family, what they may make. Where anyone has some, nobody makes any other
 */
public record Worker(
        String name,
        String shifts,
        Map<String, Double> runs,
        Map<String, Double> sets,
        Map<String, Double> products,
        Origin origin) {}
