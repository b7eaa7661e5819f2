package dev.knack.io.internal.read;

import dev.knack.internal.text.Words;
import dev.knack.io.Message;
import dev.knack.io.internal.message.Note;
import dev.knack.io.internal.message.Place;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a column is to be read.
 *
 * @param of for a setup or the like, the label of the time that it goes with; empty for all
 * @param reason a sentence without its full stop
 * @param sample its first few cells
 * @param remedies for a guess or a question, the likely answers
 */
public record ColumnReading(
        String label,
        Role role,
        Scale scale,
        String of,
        Certainty certainty,
        String reason,
        List<String> sample,
        List<Message.Remedy> remedies) {

    /** A guess can be confirmed, and a question answered by leaving the column out. Either can be one of its rivals. */
    public ColumnReading as(Role other, Certainty trust, String why, Role... rivals) {
        Stream<Message.Remedy> others =
                Stream.of(rivals).filter(rival -> rival != other).distinct().map(rival -> rival.remedy(label));
        return new ColumnReading(
                label,
                other,
                scale,
                of,
                trust,
                why,
                sample,
                switch (trust) {
                    case GUESS ->
                        Stream.concat(
                                        Stream.of(new Message.Remedy(
                                                "column", other.remedy(label).value(), "confirms that")),
                                        others)
                                .toList();
                    case QUESTION ->
                        Stream.concat(others, Stream.of(Role.IGNORE.remedy(label)))
                                .toList();
                    default -> List.of();
                });
    }

    /** For a column that only its number tells from another. */
    public ColumnReading calledInAnswers(String number) {
        return new ColumnReading(
                label,
                role,
                scale,
                of,
                certainty,
                reason,
                sample,
                remedies.stream()
                        .map(remedy -> new Message.Remedy(
                                remedy.option(), remedy.value().replace("=" + label, "=" + number), remedy.effect()))
                        .toList());
    }

    /** With one more likely answer. */
    public ColumnReading or(Message.Remedy remedy) {
        return new ColumnReading(
                label,
                role,
                scale,
                of,
                certainty,
                reason,
                sample,
                Stream.concat(remedies.stream(), Stream.of(remedy)).distinct().toList());
    }

    public ColumnReading in(Scale other) {
        return new ColumnReading(label, role, other, of, certainty, reason, sample, remedies);
    }

    public ColumnReading goingWith(String time) {
        return new ColumnReading(label, role, scale, time, certainty, reason, sample, remedies);
    }

    /** For a guess or a question. */
    Note note(String table) {
        return (certainty == Certainty.QUESTION
                        ? Note.question(Note.COLUMN, "what is the column " + Words.quote(label) + "? " + reason)
                        : Note.guess(Note.COLUMN, role.meaning + ". " + reason))
                .at(new Place(table, 0, label, String.join(", ", sample)))
                .or(remedies);
    }
}
