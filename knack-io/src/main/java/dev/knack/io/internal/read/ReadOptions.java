package dev.knack.io.internal.read;

import dev.knack.io.internal.calendar.Moment;
import dev.knack.io.internal.calendar.Unit;
import dev.knack.io.internal.plant.Progress;
import dev.knack.io.internal.sheet.DateStyle;
import dev.knack.model.Shop;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the user says about how a file is to be read. */
public final class ReadOptions {
    /** How the rows of a matrix run. */
    public enum Layout {
        JOBS_IN_ROWS,
        MACHINES_IN_ROWS
    }

    public @Nullable Layout layout;

    /** The kind of shop, the number of identical machines and the plan's start, where the user gave them. */
    public @Nullable Shop shop;

    public @Nullable Integer parallel;
    public @Nullable Moment start;

    /** Whether records of past work are given for the plan. */
    public boolean hasFit;

    /** Whether an effect counts by family, so that changeovers must not merge families. */
    public boolean familiesCount;

    /** Whether a row that repeats the job, machine and time of the one before is an operation of its own. */
    public @Nullable Boolean repeatsCount;

    /** Gives each operation's time from the columns that it names. */
    public @Nullable String formula;

    public @Nullable Charset encoding;
    public @Nullable String sheet;
    public @Nullable Character decimal;
    public DateStyle.@Nullable Order dateOrder;
    public @Nullable Unit unit;

    /** More files, each with what it holds. */
    public final List<Map.Entry<SheetReading.Kind, Source>> files = new ArrayList<>();

    /** What sheets hold, by their names. */
    public final Map<String, SheetReading.Kind> sheets = new LinkedHashMap<>();

    /** By work centre: how many machines it has, or their names. */
    public final Map<String, List<String>> stages = new LinkedHashMap<>();

    /** An earlier reading, to follow as far as it goes. */
    public final List<SheetReading> saved = new ArrayList<>();

    /** Roles by column name. */
    public final Map<String, Role> columns = new LinkedHashMap<>();
    /** By the key of a name, the name that it stands for; and by that of a word, its status. */
    public final Map<String, String> aliases = new LinkedHashMap<>();

    public final Map<String, Progress.State> statusWords = new LinkedHashMap<>();

    /** By machine or work centre, or under * for all: the family that it ran last. */
    public final Map<String, String> ranLast = new LinkedHashMap<>();

    /** The first cells of rows to leave out. */
    public final List<String> droppedRows = new ArrayList<>();

    /** Whether the readings are to be saved, and so need their {@link Habits} in full. */
    public boolean savesHabits;

    /** The columns that are machines, in order; where there are any, no other is. */
    public final List<String> machines = new ArrayList<>();
    /** Names that effects use; a column with such a name is a parameter. */
    public final Set<String> parameters = new LinkedHashSet<>();
    /** Hears of the orders' header and rows as text, which reads back the same. */
    public Consumer<Supplier<List<List<String>>>> ordersListener = cells -> {};

    /** Hears how the sheets are to be read, also where reading then fails. */
    public Consumer<List<SheetReading>> listener = readings -> {};
}
