package org.scute.ingest.reading;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Counts;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/**
 * What the sender says about a file, where reading it would otherwise be a guess.
 *
 * @param species the file's names for the population's species, separated by commas
 * @param populations names for the populations of a GenePop, FSTAT or STRUCTURE file, in order
 * @param loci names for the loci of a STRUCTURE file that has none, or their number
 * @param columns such as {@code total_length:totlngth,date:Pull Date}
 * @param covariates further columns of a file of sets that every agency may see
 * @param codes what the agency's own values stand for, such as {@code fate:P=dead,sex:1=male}
 * @param alleles how a genotype file's small numbers are meant: dosage, from-zero or from-one
 * @param firstYear of the first occasion of MARK's histories
 * @param years of each occasion of MARK's histories, where they are not a year apart
 * @param groups how many of the columns after MARK's histories count fish
 * @param codeSpace of transmitters that are given as bare numbers, such as {@code A69-1601}
 * @param transmitterLifeDays of transmitters whose rows give none
 * @param of which fish were counted, where the rows do not say
 * @param scale whether counts are a census or an index, where the rows do not say
 */
public record ReadOptions(
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimal,
        @Nullable Unit lengthUnit,
        @Nullable Unit weightUnit,
        @Nullable String sheet,
        @Nullable String species,
        @Nullable String populations,
        @Nullable String loci,
        @Nullable String columns,
        @Nullable String encoding,
        @Nullable String timeZone,
        @Nullable Boolean skipBadRows,
        @Nullable String covariates,
        @Nullable String codes,
        @Nullable String alleles,
        @Nullable Integer firstYear,
        @Nullable String years,
        @Nullable Integer groups,
        @Nullable String codeSpace,
        @Nullable Integer transmitterLifeDays,
        Counts.@Nullable Of of,
        Counts.@Nullable Scale scale) {
    private static final ObjectMapper JSON = new ObjectMapper();
    public static final ReadOptions NONE = parse(Map.of());
    public static final List<String> NAMES = Stream.of(ReadOptions.class.getRecordComponents())
            .map(RecordComponent::getName)
            .toList();

    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    public enum DecimalMark {
        POINT,
        COMMA
    }

    public ReadOptions {
        Require.field(
                lengthUnit == null || lengthUnit.isLength(), "lengthUnit", "is not a length. Give mm, cm, m or in.");
        Require.field(weightUnit == null || !weightUnit.isLength(), "weightUnit", "is not a weight. Give kg, g or lb.");
        Require.field(
                timeZone == null || isZone(timeZone),
                "timeZone",
                "is not known. Give one such as America/Toronto or -05:00.");
        Require.field(
                encoding == null || (encoding.matches("\\w[\\w.:-]*") && Charset.isSupported(encoding)),
                "encoding",
                "is not known. Give one such as utf-8 or windows-1252.");
        Require.field(
                alleles == null || alleles.matches("dosage|from-zero|from-one"),
                "alleles",
                "is not known. Give dosage, from-zero or from-one.");
        Require.field(
                firstYear == null || (firstYear >= Limits.EARLIEST_YEAR && firstYear <= 9999),
                "firstYear",
                "is not a year. Give one such as 2018.");
        Require.field(groups == null || groups > 0, "groups", "is not above zero. Give 1 or more.");
        Require.field(
                codeSpace == null || codeSpace.matches("\\p{Alpha}[\\p{Alnum}-]{1,30}"),
                "codeSpace",
                "cannot be read. Give one such as A69-1601.");
        Require.field(
                transmitterLifeDays == null
                        || (transmitterLifeDays > 0 && transmitterLifeDays <= Limits.TRANSMITTER_LIFE_DAYS),
                "transmitterLifeDays",
                "is not from 1 to " + Limits.TRANSMITTER_LIFE_DAYS + ". Correct it.");
        if (codes != null) {
            Require.field(!new Codes(codes).fields().isEmpty(), "codes", "is empty. Leave it out.");
        }
        skipBadRows = Boolean.TRUE.equals(skipBadRows) ? Boolean.TRUE : null;
    }

    /** @deprecated use {@link #parse}, which knows every option */
    @Deprecated
    public ReadOptions(
            @Nullable DateOrder dateOrder,
            @Nullable DecimalMark decimal,
            @Nullable Unit lengthUnit,
            @Nullable Unit weightUnit,
            @Nullable String sheet,
            @Nullable String species,
            @Nullable String populations,
            @Nullable String loci,
            @Nullable String columns,
            @Nullable String encoding,
            @Nullable String timeZone,
            @Nullable Boolean skipBadRows) {
        this(
                dateOrder,
                decimal,
                lengthUnit,
                weightUnit,
                sheet,
                species,
                populations,
                loci,
                columns,
                encoding,
                timeZone,
                skipBadRows,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** From a query or a form. */
    public static ReadOptions parse(Map<String, String> given) {
        return new ReadOptions(
                choice("dateOrder", given.get("dateOrder"), DateOrder.values()),
                choice("decimal", given.get("decimal"), DecimalMark.values()),
                unit("lengthUnit", given.get("lengthUnit"), "mm, cm, m or in"),
                unit("weightUnit", given.get("weightUnit"), "kg, g or lb"),
                given.get("sheet"),
                given.get("species"),
                given.get("populations"),
                given.get("loci"),
                given.get("columns"),
                given.get("encoding"),
                given.get("timeZone"),
                flag("skipBadRows", given.get("skipBadRows")),
                given.get("covariates"),
                given.get("codes"),
                given.get("alleles"),
                whole("firstYear", given.get("firstYear")),
                given.get("years"),
                whole("groups", given.get("groups")),
                given.get("codeSpace"),
                whole("transmitterLifeDays", given.get("transmitterLifeDays")),
                choice("of", given.get("of"), Counts.Of.values()),
                choice("scale", given.get("scale"), Counts.Scale.values()));
    }

    /** Those that are given, as {@link #parse} takes them. */
    public Map<String, String> asGiven() {
        Map<String, String> given = new TreeMap<>();
        JSON.valueToTree(this).properties().stream()
                .filter(each -> !each.getValue().isNull())
                .forEach(each -> given.put(each.getKey(), each.getValue().asText()));
        return given;
    }

    private static @Nullable Integer whole(String name, @Nullable String value) {
        Require.field(value == null || value.matches("\\d{1,9}"), name, "is not a whole number. Give one.");
        return value == null ? null : Integer.valueOf(value);
    }

    public static boolean flag(String name, @Nullable String value) {
        Require.field(
                value == null || value.matches("(?i)true|false"), name, "is not true or false. Give one of them.");
        return "true".equalsIgnoreCase(value);
    }

    public static <T extends Enum<T>> @Nullable T choice(String name, @Nullable String value, T[] choices) {
        if (value == null) {
            return null;
        }
        return Stream.of(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(value.strip()))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable("%s is not known. Give one of: %s."
                        .formatted(
                                name,
                                Stream.of(choices)
                                        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                        .collect(Collectors.joining(", ")))));
    }

    /** A list option's items. */
    public static List<String> items(@Nullable String list) {
        return list == null
                ? List.of()
                : Stream.of(list.split(",")).map(String::strip).toList();
    }

    public boolean skipsBadRows() {
        return skipBadRows != null;
    }

    private static @Nullable Unit unit(String name, @Nullable String value, String choices) {
        Unit unit = value == null ? null : Unit.named(value);
        Require.field(value == null || unit != null, name, "is not known. Give " + choices + ".");
        return unit;
    }

    private static boolean isZone(String name) {
        try {
            return ZoneId.of(name) != null;
        } catch (DateTimeException e) {
            return false;
        }
    }
}
