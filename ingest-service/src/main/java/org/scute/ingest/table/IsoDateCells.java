package org.scute.ingest.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.scute.numerics.Refusal;

/**
 * Strict workbooks, and some libraries, write a date as ISO text in a cell of type {@code d}, at which the reading
 * library stops. A copy of the workbook, in which those cells are text, reads as it should.
 */
final class IsoDateCells {
    private static final int LARGEST_COPY = 48 * 1024 * 1024;
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s(?:[^<>]{0,200}\\s)?t=)[\"']d[\"']");

    private IsoDateCells() {}

    /** @param parts those that have such cells */
    static byte[] asText(ZipFile zip, Set<String> parts) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(copy)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : zip.stream()
                    .filter(each -> each.getName().matches("(?i).*\\.(xml|rels)"))
                    .toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    String rest = "";
                    for (byte[] bytes = in.readNBytes(1 << 16); bytes.length > 0; bytes = in.readNBytes(1 << 16)) {
                        // A tag that the buffer cuts through waits for its end.
                        String text = rest + new String(bytes, ISO_8859_1);
                        int open = text.lastIndexOf('<');
                        int end = open >= 0 && text.length() - open < 1000 ? open : text.length();
                        String whole = text.substring(0, end);
                        rest = text.substring(end);
                        out.write((parts.contains(entry.getName())
                                        ? DATE_CELL.matcher(whole).replaceAll("$1\"str\"")
                                        : whole)
                                .getBytes(ISO_8859_1));
                        if (copy.size() > LARGEST_COPY) {
                            throw Refusal.tooLarge(
                                    "A workbook with dates in ISO form is past its limit of 48 MB, packed. Save the sheet as CSV.");
                        }
                    }
                    out.write(rest.getBytes(ISO_8859_1));
                }
            }
        }
        return copy.toByteArray();
    }
}
