package dev.knack.internal.cli;

import dev.knack.internal.text.Words;
import dev.knack.io.internal.load.Loader;
import dev.knack.io.internal.read.Draft;
import dev.knack.io.internal.read.Overrides;
import dev.knack.io.internal.read.ReadOptions;
import dev.knack.io.internal.read.Reading;
import dev.knack.io.internal.read.Source;
import dev.knack.model.InvalidInputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a file. */
final class InputOptions {
    @Option(names = "--instance", paramLabel = "K", description = "Only the K-th instance of a file, from 1.")
    @Nullable
    Integer instance;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "jobs-in-rows or machines-in-rows, where a file could be read both ways.")
    @Nullable
    String layout;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A text file's encoding where it cannot be told, such as windows-1250, Big5 or GBK.")
    @Nullable
    String encoding;

    ReadOptions readOptions() {
        ReadOptions options = new ReadOptions();
        options.layout = layout == null ? null : Specs.read("--layout", layout, InputOptions::layout);
        options.encoding = encoding == null ? null : Specs.read("--encoding", encoding, InputOptions::charset);
        return options;
    }

    /** The file's problems, or the one asked for. */
    List<Draft> drafts(Path file, ReadOptions options) {
        List<Draft> drafts = Loader.drafts(Source.of(file), options);
        if (instance == null) {
            return new ArrayList<>(drafts);
        }
        if (instance < 1 || instance > drafts.size()) {
            throw new InvalidInputException("--instance is " + instance + " but the file has "
                    + Words.count(drafts.size(), "instance") + "; give from 1 to " + drafts.size());
        }
        return new ArrayList<>(List.of(drafts.get(instance - 1)));
    }

    /** The one problem of a file. */
    Reading only(Path file, Overrides overrides) {
        List<Draft> drafts = drafts(file, readOptions());
        if (drafts.size() > 1) {
            throw new InvalidInputException("the file has " + drafts.size() + " instances; choose one with --instance");
        }
        return drafts.get(0).finish(overrides);
    }

    private static ReadOptions.Layout layout(String name) {
        return switch (name) {
            case "jobs-in-rows" -> ReadOptions.Layout.JOBS_IN_ROWS;
            case "machines-in-rows" -> ReadOptions.Layout.MACHINES_IN_ROWS;
            default -> throw new InvalidInputException("give jobs-in-rows or machines-in-rows");
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "no encoding has this name; give one such as UTF-8, windows-1252, Big5 or GBK");
        }
    }
}
