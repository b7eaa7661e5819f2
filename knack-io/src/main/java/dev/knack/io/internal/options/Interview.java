package dev.knack.io.internal.options;

import dev.knack.io.Message;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Refusal;
import dev.knack.io.internal.options.ProblemOptions.Prepared;
import dev.knack.io.internal.read.Role;
import dev.knack.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds all the questions that a file raises, by reading it again as if each had its likeliest answer. */
public final class Interview {
    private static final int MOST_ROUNDS = 8;

    /** A large file is not read many times for this. */
    private static final long MOST_NANOS = 3_000_000_000L;

    private Interview() {}

    public static <T> T run(Prepared options, Function<Prepared, T> reading) {
        return run(options, reading, () -> reading.apply(options));
    }

    /** For a part of the reading. Where that asks something, the whole is tried. */
    public static <T> T run(Prepared options, Function<Prepared, ?> whole, Supplier<T> part) {
        long began = System.nanoTime();
        try {
            return part.get();
        } catch (InvalidInputException e) {
            throw widened(e, options, whole, began);
        }
    }

    private static InvalidInputException widened(
            InvalidInputException refusal, Prepared options, Function<Prepared, ?> reading, long began) {
        List<Note> first = Refusal.questions(refusal);
        List<Note> all = new ArrayList<>(first);
        List<Note> open = first;
        Prepared assumed = options;
        for (int round = 0; round < MOST_ROUNDS && !open.isEmpty() && System.nanoTime() - began < MOST_NANOS; round++) {
            try {
                assumed = assumed.with(likeliest(open));
                Objects.requireNonNull(reading.apply(assumed));
                open = List.of();
            } catch (InvalidInputException e) {
                open = Refusal.questions(e).stream()
                        .filter(question -> all.stream().noneMatch(known -> isSame(known, question)))
                        .toList();
                all.addAll(open);
            }
        }
        return all.size() == first.size()
                ? refusal
                : Refusal.beside(Refusal.asking(all), Refusal.unknownColumns(refusal));
    }

    private static boolean isSame(Note one, Note other) {
        return one.code().equals(other.code())
                && (!one.code().equals(Note.COLUMN) || one.place().equals(other.place()));
    }

    /** Two columns cannot both be the due date, so the second is left out. */
    private static List<Message.Remedy> likeliest(List<Note> questions) {
        Set<String> effects = new HashSet<>();
        return questions.stream()
                .flatMap(question -> question.remedies().stream()
                        .filter(remedy ->
                                remedy.equals(Role.IGNORE.remedy(question.column())) || effects.add(remedy.effect()))
                        .limit(1))
                .toList();
    }
}
