package dev.knack.internal.cli;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.ProblemInput;
import dev.knack.io.internal.front.ReadingPreview;
import dev.knack.io.internal.message.Wording;
import dev.knack.io.internal.options.ProblemOptions.Prepared;
import dev.knack.model.InvalidInputException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** On a terminal, asks a file's questions in turn, and saves the answers for next time. */
record Questioner(Terminal terminal, Path file) {
    private static final int MOST_ROUNDS = 20;

    /** The options with the answers. Without a terminal, or once an answer is empty, they are those so far. */
    Prepared answered(Prepared given) {
        Prepared options = given;
        int answers = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Prepared asked = options;
            ReadingPreview preview = new ReadingPreview(asked, () -> ProblemInput.read(file, asked.toOptions()));
            List<Message> questions = preview.questions();
            if (questions.isEmpty()) {
                if (answers > 0 && preview.isRead()) {
                    save(preview);
                }
                break;
            }
            Optional<Message.Remedy> answer = ask(questions.get(0), questions.size());
            if (answer.isEmpty()) {
                break;
            }
            try {
                options = options.with(List.of(answer.get()));
                answers++;
            } catch (InvalidInputException e) {
                terminal.refuse(e);
            }
        }
        return options;
    }

    private Optional<Message.Remedy> ask(Message question, int open) {
        PrintWriter err = terminal.err;
        err.println();
        err.println(Words.printable((question.table().isEmpty() ? file : question.table()) + ": " + question.text()
                + (open > 1 ? " (" + (open - 1) + " more to come)" : "")));
        if (!question.value().isEmpty()) {
            err.println(Words.printable("  " + question.column() + ": " + question.value()));
        }
        List<Message.Remedy> remedies = question.remedies();
        boolean typed = question.code().equals("start");
        for (int k = 0; k < remedies.size() && !typed; k++) {
            err.println(Words.printable("  " + (k + 1) + ". " + Wording.flag(remedies.get(k)) + " "
                    + remedies.get(k).effect()));
        }
        while (true) {
            String line = terminal.ask(
                    typed ? "When does the plan begin, as in 2027-03-01? " : "Which number? (Enter stops) ");
            if (line.isEmpty() || typed) {
                return Optional.of(new Message.Remedy(remedies.get(0).option(), line, ""))
                        .filter(any -> !line.isEmpty());
            }
            int number = line.matches("\\d{1,3}") ? Integer.parseInt(line) : 0;
            if (number >= 1 && number <= remedies.size()) {
                Message.Remedy chosen = remedies.get(number - 1);
                return Optional.of(
                        chosen.value().equals("ARITHMETIC")
                                ? new Message.Remedy(chosen.option(), terminal.ask("The formula? "), "")
                                : chosen);
            }
        }
    }

    /** Beside the file, and never over another. */
    private void save(ReadingPreview preview) {
        String name =
                String.valueOf(file.toAbsolutePath().normalize().getFileName()).replaceFirst("(?<=.)\\.\\w{1,5}$", "");
        Path target = file.resolveSibling(name + ".settings.json");
        for (int k = 2; Files.exists(target); k++) {
            target = file.resolveSibling(name + ".settings-" + k + ".json");
        }
        try {
            preview.saveSettings(target);
            terminal.say("the answers are saved; next time give "
                    + Wording.flag(new Message.Remedy("settings", target.toString(), "")));
        } catch (InvalidInputException e) {
            terminal.say("the answers were not saved: " + e.getMessage());
        }
    }
}
