package org.scute.ingest.table;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row, with its cells trimmed.
 *
 * @param number as a spreadsheet shows it
 * @param numeric the cells that a workbook holds as numbers; their text has a decimal point
 * @param merged the cells that only repeat one above them, with which they are merged
 */
public record Row(long number, List<String> cells, BitSet numeric, BitSet merged) {
    private static final BitSet NONE = new BitSet();
    private static final Pattern SPACES = Pattern.compile("\\p{Zs}");
    private static final Pattern UNSEEN = Pattern.compile(
            "\\e\\[[\\d;]*m|[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x7F\\x{AD}\\x{200B}\\x{200E}\\x{200F}\\x{2060}\\x{FEFF}\\x{FFFE}\\x{FFFF}\\p{Cs}]");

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
                String text =
                        UNSEEN.matcher(SPACES.matcher(cell).replaceAll(" ")).replaceAll("");
                return Normalizer.normalize(text.replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC)
                        .strip();
            }
        }
        return cell.strip();
    }
}
