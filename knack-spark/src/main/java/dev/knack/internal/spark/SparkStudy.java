package dev.knack.internal.spark;

import dev.knack.internal.cli.Main;
import java.util.Arrays;
import java.util.stream.Stream;

/** The entry point for {@code spark-submit}. It takes the arguments of {@code knack study}. */
public final class SparkStudy {
    private SparkStudy() {}

    public static void main(String[] arguments) {
        Main.runAndExit(
                new SparkRunner(),
                Stream.concat(Stream.of("study"), Arrays.stream(arguments)).toArray(String[]::new));
    }
}
