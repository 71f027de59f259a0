package org.scute.ingest.reading;

import java.util.Locale;
import org.scute.numerics.Refusal;

/** The limits on one file. */
public final class Limits {
    /** Of the file, and of a workbook once unpacked. */
    public static final long BYTES = 200L * 1024 * 1024;

    public static final long MAP_BYTES = 20L * 1024 * 1024;
    public static final int ROWS = 2_000_000;
    public static final int COLUMNS = 20_100;
    public static final int EARLIEST_YEAR = 1850;
    public static final int TRANSMITTER_LIFE_DAYS = 11_000;
    public static final int LOCI = 10_000;
    public static final int LINE_CHARACTERS = 1 << 20;
    public static final int TEXT_CHARACTERS = 2000;
    public static final int NAME_CHARACTERS = 200;
    public static final int FAULTS_LISTED = 1000;
    /** Of one population, area or baseline. */
    public static final int LIVE_FILES = 2000;

    /** Of one population's live files together. Its fit and its forecast must hold them all. */
    public static final int ROWS_OF_COUNTS = 10_000;

    public static final int SERIES_OF_COUNTS = 200;
    public static final int ROWS_OF_STOCKING = 6000;

    private Limits() {}

    /** How large a file of one kind may be. */
    public record Size(long bytes, int rows) {
        public static final Size USUAL = new Size(BYTES, ROWS);

        public Refusal tooManyRows() {
            return Refusal.tooLarge(String.format(
                    Locale.ROOT, "The file is past the limit of %,d rows. Split it, and send the parts.", rows));
        }

        public Refusal tooManyBytes() {
            return Refusal.tooLarge("The file is past the limit of " + (bytes >> 20)
                    + " MB, unpacked size too. Split it, and send the parts.");
        }
    }

    public static Refusal tooManyRows() {
        return Size.USUAL.tooManyRows();
    }

    public static Refusal tooManyBytes() {
        return Size.USUAL.tooManyBytes();
    }
}
