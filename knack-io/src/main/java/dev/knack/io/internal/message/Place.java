package dev.knack.io.internal.message;

/** A table, a row, a column or a cell. What is not meant is empty, or 0. */
public record Place(String table, long row, String column, String value) {
    public static final Place NONE = new Place("", 0, "", "");

    public static Place column(String table, String column) {
        return new Place(table, 0, column, "");
    }

    public static Place table(String table) {
        return column(table, "");
    }

    Place in(String sheet) {
        return table.isEmpty() ? new Place(sheet, row, column, value) : this;
    }
}
