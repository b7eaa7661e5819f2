package dev.knack.internal.cli;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.Plan;
import dev.knack.io.internal.front.PlanOutput;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.options.ProblemOptions;
import dev.knack.io.internal.output.SafeFiles;
import dev.knack.model.InvalidInputException;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a command writes, and how it hears of Ctrl-C. */
public final class Terminal {

    final PrintWriter out;
    final PrintWriter err;
    final Interruption interruption = new Interruption();
    final boolean interactive;
    private boolean statusShown;

    /** Where answers come from; null where nobody is there to give them. */
    private final @Nullable BufferedReader keyboard;

    public Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this(out, err, interactive, null);
    }

    Terminal(PrintWriter out, PrintWriter err, boolean interactive, @Nullable Reader keyboard) {
        this.keyboard = keyboard == null ? null : new BufferedReader(keyboard);
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** Java cannot tell whether standard error and input are a terminal, so the launcher says. */
    static Terminal standard() {
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Boolean.getBoolean("knack.terminal"),
                Boolean.getBoolean("knack.keyboard")
                        ? new InputStreamReader(System.in, Charset.defaultCharset())
                        : null);
        terminal.interruption.listen();
        return terminal;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
    }

    /** Shows a line that the next one overwrites, on a terminal only. */
    synchronized void status(String line) {
        if (interactive) {
            err.print("\r" + Words.printable(line) + "\u001b[K");
            err.flush();
            statusShown = true;
        }
    }

    synchronized void clearStatus() {
        if (statusShown) {
            err.print("\r\u001b[K");
            err.flush();
            statusShown = false;
        }
    }

    void say(String message) {
        clearStatus();
        err.println("knack: " + Words.printable(message));
        err.flush();
    }

    int refuse(String message) {
        say(message);
        return Main.BAD_INPUT;
    }

    /** Several questions have a line each. */
    int refuse(InvalidInputException refusal) {
        String message = String.valueOf(refusal.getMessage());
        if (Message.of(refusal).size() == 1) {
            return refuse(message);
        }
        say(message.lines().findFirst().orElseThrow());
        message.lines().skip(1).forEach(line -> err.println("  " + Words.printable(line)));
        err.flush();
        return Main.BAD_INPUT;
    }

    /** Runs a reading. Where it has questions and somebody is there, they are asked, and it runs again with the answers. */
    <T> T reading(Path file, ProblemOptions.Prepared options, Function<ProblemOptions.Prepared, T> reading) {
        try {
            return reading.apply(options);
        } catch (InvalidInputException e) {
            if (keyboard == null
                    || Refusal.questions(e).isEmpty()
                    || !(Files.isRegularFile(file) || Files.isDirectory(file))) {
                throw e;
            }
            return reading.apply(new Questioner(this, file).answered(options));
        }
    }

    /** Empty at the end of input. */
    String ask(String prompt) {
        err.print(prompt);
        err.flush();
        try {
            return keyboard == null
                    ? ""
                    : Objects.requireNonNullElse(keyboard.readLine(), "").strip();
        } catch (IOException e) {
            return "";
        }
    }

    /** To the file, or else to standard output. */
    void deliver(String text, @Nullable Path file) throws IOException {
        if (file == null) {
            out.print(text);
        } else {
            SafeFiles.write(file, text);
        }
        flushOutput();
    }

    void flushOutput() throws IOException {
        if (out.checkError()) {
            throw new IOException("standard output was closed or is full, so the output is not complete");
        }
    }

    void show(Plan plan, PlanOutput output, boolean explain) throws IOException {
        clearStatus();
        output.show(plan, explain, out, this::say);
        flushOutput();
    }
}
