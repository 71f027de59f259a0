package org.scute.ingest.table;

import java.util.BitSet;
import java.util.List;

/**
 * One row, with its cells trimmed.
 *
 * @param number as a spreadsheet shows it
 * @param numeric the cells that a workbook holds as numbers; their text has a decimal point
 * @param merged the cells that only repeat one above them, with which they are merged
 */
public record Row(long number, List<String> cells, BitSet numeric, BitSet merged) {
    private static final BitSet NONE = new BitSet();

    public Row(long number, List<String> cells) {
        this(number, cells, NONE);
    }

    public Row(long number, List<String> cells, BitSet numeric) {
        this(number, cells, numeric, NONE);
    }

    /** Empty past the row's end. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Takes spaces of every kind from the ends, and the characters that no one can see from anywhere. */
    public static String trim(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if ((c < ' ' && c != '\t') || c > '~') {
                return Invisible.removeFrom(cell).strip();
            }
        }
        return cell.strip();
    }
}
