package org.scute.ingest.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.Limits;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** An xlsx workbook's zip archive: checked before any of it is parsed, and searched for what the library leaves out. */
final class Archive {
    private static final int MOST_ENTRIES = 10_000;
    /** Every part but the sheets is held in memory. */
    private static final long LARGEST_HELD_PART = 48L * 1024 * 1024;

    private static final Pattern DATE_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)[\"']");

    private static final int OVERLAP = 16;

    private final Path file;
    private final Set<String> withMerges = new HashSet<>();
    private final Set<String> withIsoDates = new HashSet<>();
    private final boolean styled;
    private final byte @Nullable [] mended;

    Archive(Path file) {
        this.file = file;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireWithinLimits(zip);
            this.styled = start(zip, "[Content_Types].xml").contains("styles+xml")
                    && zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles[^/]*"));
            this.mended = withIsoDates.isEmpty() ? null : IsoDateCells.asText(zip, withIsoDates);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    static Refusal damaged() {
        return Refusal.unusable(
                "The workbook is damaged or cut short. Open it in a spreadsheet, save it again as xlsx or CSV, and send that.");
    }

    /** An archive's own word on its sizes is taken only to refuse it sooner; then its bytes are counted. */
    private void requireWithinLimits(ZipFile zip) throws IOException {
        Require.withinLimit("The number of parts in the workbook", zip.size(), MOST_ENTRIES);
        if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > Limits.BYTES) {
            throw Limits.tooManyBytes();
        }
        Require.that(
                zip.getEntry("[Content_Types].xml") != null
                        && zip.stream().anyMatch(entry -> entry.getName().matches("xl/.*\\.xml")),
                "The file is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
        long total = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            long size = size(zip, entry, Limits.BYTES - total);
            total += size;
            if (entry.getName().matches("(?i).*(sharedStrings|styles|workbook)[^/]*") && size > LARGEST_HELD_PART) {
                throw Refusal.tooLarge(
                        "The workbook's texts or styles unpack past the limit of 48 MB. Save the sheet as CSV.");
            }
        }
    }

    ReadableWorkbook open() throws IOException {
        ReadingOptions options = new ReadingOptions(styled, true);
        return mended == null
                ? new ReadableWorkbook(file.toFile(), options)
                : new ReadableWorkbook(new ByteArrayInputStream(mended), options);
    }

    /** The attribute may be written 1 or true, and the reading library knows only one of them. */
    boolean declares1904() throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return DATE_1904.matcher(start(zip, "xl/workbook.xml")).find();
        }
    }

    /** @param sheet the id of its relationship to the workbook */
    Merges merges(String sheet) throws IOException, XMLStreamException {
        Merges merges = new Merges();
        if (withMerges.isEmpty()) {
            return merges;
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<String> targets = new ArrayList<>();
            forEach(zip, "xl/_rels/workbook.xml.rels", "Relationship", link -> {
                if (sheet.equals(link.getAttributeValue(null, "Id"))) {
                    targets.add(link.getAttributeValue(null, "Target"));
                }
            });
            String part = targets.get(0).startsWith("/") ? targets.get(0).substring(1) : "xl/" + targets.get(0);
            for (String name :
                    withMerges.stream().filter(part::equalsIgnoreCase).toList()) {
                forEach(zip, name, "mergeCell", merge -> {
                    CellRangeAddress range = CellRangeAddress.valueOf(merge.getAttributeValue(null, "ref"));
                    merges.add(range.getFirstRow() + 1L, range.getLastRow() + 1L, range.getFirstColumn());
                });
            }
        }
        return merges;
    }

    private static void forEach(ZipFile zip, String part, String element, Consumer<XMLStreamReader> action)
            throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream bytes = zip.getInputStream(zip.getEntry(part))) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(bytes); xml.hasNext(); ) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    action.accept(xml);
                }
            }
        }
    }

    private static String start(ZipFile zip, String part) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        return entry == null ? "" : new String(zip.getInputStream(entry).readNBytes(1 << 20), UTF_8);
    }

    /** Counts a part's bytes, and notes on the way whether it needs more than the library. */
    private long size(ZipFile zip, ZipEntry entry, long most) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        String text = "";
        try (InputStream bytes = zip.getInputStream(entry)) {
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                size += count;
                text = text.substring(Math.max(0, text.length() - OVERLAP)) + new String(buffer, 0, count, ISO_8859_1);
                if (text.contains("mergeCell")) {
                    withMerges.add(entry.getName());
                }
                if (text.contains("t=\"d\"") || text.contains("t='d'")) {
                    withIsoDates.add(entry.getName());
                }
                if (size > most) {
                    throw Limits.tooManyBytes();
                }
            }
        }
        return size;
    }
}
