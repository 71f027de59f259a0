package org.scute.ingest.column;

/** @param header with the unit that it, or the option {@code columns}, gives */
public record Column(int index, Header header) {
    /** The header; or, where that is blank, the column's number. */
    public String name() {
        return header.text().isEmpty() ? "column " + (index + 1) : header.text();
    }

    /** The item of the option {@code columns} that reads it as a field. */
    public String as(Field field) {
        return field.name() + ":" + name();
    }

    /** The item of the option {@code columns} that leaves it out. */
    public String ignored() {
        return NamedColumns.IGNORE + ":" + name();
    }
}
