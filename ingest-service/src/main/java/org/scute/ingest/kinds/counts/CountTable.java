package org.scute.ingest.kinds.counts;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Counts.Count;
import org.scute.events.Counts.Of;
import org.scute.events.Counts.Scale;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.Source;
import org.scute.ingest.records.Ages;
import org.scute.ingest.records.Fields;
import org.scute.ingest.records.TableKind;
import org.scute.ingest.records.When;
import org.scute.ingest.table.Table;

/** Reads yearly counts. What was counted, and how, is the row's word; else the option's; else that of the count's header. */
final class CountTable extends TableKind<Count> {
    /** How a header names one year class, with its age as the first group where it has one. */
    private static final String YOUNG = "(?:yoy|youngof(?:the)?year|age(\\d)(?=count|index|cpue|abundance))";

    private static final String VAGUE = "number|mean|median|value";
    private static final Pattern NO_SURVEY =
            Pattern.compile("(?i)n[./]?[ds]\\.?|no (survey|data|count)|not (surveyed|sampled|counted)");

    private static final Field COUNT = new Field(
            "count",
            Holds.AMOUNT,
            "counts?",
            "(no|n|num|number)?(of)?(fish|sturgeon|adults?|spawners?|juveniles?|total)(count(ed)?|estimate|abundance|index)?|sonar(count|estimate)|(abundance|population)?estimate|abundance|runsize|index|cpue|nombre|"
                    + YOUNG + "(count|index|cpue|abundance)?",
            VAGUE);
    private static final Field SERIES = new Field(
            "series",
            Holds.TEXT,
            "series?(name|id)?",
            "method|sonar(type)?|instrument|survey(name|type)?|gear",
            "type");
    private static final Field OF = new Field("of", Holds.TEXT, "of|countof|(life)?stage");
    private static final Field SCALE = new Field("scale", Holds.TEXT, "scale");
    private static final Field AGE = new Field("age", Holds.NUMBER, "age(years|yrs?|class|group)?");

    static final List<Field> FIELDS = List.of(
            Fields.YEAR,
            COUNT,
            CountError.SE,
            SERIES,
            OF,
            SCALE,
            AGE,
            CountError.CV,
            CountError.LOWER,
            CountError.UPPER,
            Fields.DATE,
            Fields.SPECIES);

    private static final Map<Of, Pattern> STAGES = Map.of(
            Of.ADULTS, Pattern.compile("(?i)adulte?s?|mature"),
            Of.SPAWNERS, Pattern.compile("(?iu)spawners?|spawning( adults| run)?|run|g[eé]niteurs?"),
            Of.JUVENILES, Pattern.compile("(?iu)juv([eé]niles?)?|immature"));
    private static final Map<Scale, Pattern> SCALES = Map.of(
            Scale.CENSUS, Pattern.compile("(?i)census|absolute"),
            Scale.INDEX, Pattern.compile("(?i)index|indice|relative|cpue"));

    /** Up to this age, fish are taken for juveniles where nothing says otherwise. */
    private static final int OLDEST_JUVENILE = 9;

    private final Set<String> seen = new HashSet<>();
    private Of usualOf = Of.ADULTS;
    private boolean stageIsSaid;
    private boolean mayLackSeries;
    private @Nullable Integer usualAge;

    CountTable(Source source) {
        super(source, FIELDS);
    }

    @Override
    protected void prepare(Mapping mapping, Table table) {
        mapping.requireOne(Fields.YEAR, Fields.DATE);
        mapping.requireOne(COUNT);
        CountError.prepare(mapping, COUNT);
        Column series = mapping.one(SERIES);
        if (series != null && series.header().key().equals("type")) {
            retake(mapping, series, OF, STAGES);
            retake(mapping, series, SCALE, SCALES);
        }
        Column count = mapping.one(COUNT);
        String key = count == null ? "" : count.header().key();
        if (count != null && key.matches(VAGUE) && !mapping.isPassedOver(count)) {
            mapping.unused().stream()
                    .filter(column -> column.header().key().matches(".*(cpue|count(?!y|ry)|abundance|estimate|index).*")
                            && mapping.values(column).most(Numbers::isNumber))
                    .forEach(column -> mapping.ask(
                            "unused-counts",
                            column,
                            "may be the count, and not " + BadValue.quoted(count.name()) + ".",
                            null,
                            COUNT));
        }
        // An export of several files has every column, and may mix named series with one that has no name.
        mayLackSeries = table.headers().equals(CountKind.LAYOUT.headers())
                || mapping.all(SERIES).stream()
                        .allMatch(column -> mapping.values(column).filled() == 0);
        Matcher young = Pattern.compile(YOUNG).matcher(key);
        usualAge = young.lookingAt() ? Integer.valueOf(requireNonNullElse(young.group(1), "0")) : null;
        Of inHeader = key.contains("spawn") || key.contains("runsize")
                ? Of.SPAWNERS
                : key.contains("juv") ? Of.JUVENILES : key.contains("adult") ? Of.ADULTS : null;
        Of said = source().options().of() != null ? source().options().of() : inHeader;
        stageIsSaid = said != null;
        usualOf = requireNonNullElse(said, Of.ADULTS);
    }

    /** A column that is called just "type" may say what was counted, or how. */
    private static void retake(Mapping mapping, Column column, Field field, Map<?, Pattern> words) {
        if (!mapping.has(field) && mapping.values(column).most(cell -> meaning(cell, words) != null)) {
            mapping.release(SERIES);
            mapping.take(field, column);
        }
    }

    @Override
    protected @Nullable String aside(Cells row) {
        return row.has(COUNT)
                        && (row.isMissing(COUNT)
                                || NO_SURVEY.matcher(row.written(COUNT)).matches())
                ? "Rows with no count were taken for years with no survey, and left out."
                : null;
    }

    @Override
    protected @Nullable Count record(Cells row) {
        When when = When.past(row, source().today());
        if (!mayLackSeries && row.isMissing(SERIES)) {
            row.fault(SERIES, "The row names no series, though others do. Name its series on every row.");
        }
        Double count = row.number(COUNT, 0, CountError.MOST);
        String series = row.groupName(SERIES);
        Integer ageInStage = row.read(OF, CountTable::ageNamed);
        Integer age = Stream.of(Ages.read(row, AGE), ageInStage, usualAge)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Of of = ageInStage != null ? Of.JUVENILES : word(row, OF, STAGES);
        Scale scale = word(row, SCALE, SCALES);
        Double se = count == null ? null : CountError.read(row, count);
        if (when == null || count == null || !row.faults().isEmpty()) {
            return null;
        }
        if (of == null && !stageIsSaid && age != null && age <= OLDEST_JUVENILE) {
            of = Of.JUVENILES;
        } else if (of == null && !stageIsSaid) {
            suppose(
                    row,
                    "of",
                    "Counts that do not say which fish they are of were read as adults. If they are not, add of=spawners or of=juveniles.",
                    Of.values(),
                    Of.ADULTS);
        }
        if (scale == null && source().options().scale() == null) {
            suppose(
                    row,
                    "scale",
                    "Counts with no scale were read as an index, which gives a trend but no number. If they estimate all such fish in the population, add scale=census.",
                    Scale.values(),
                    Scale.INDEX);
        }
        if (count == 0) {
            row.warn("A count of 0 was read as a survey that found no fish. If there was no survey, take the row out.");
        }
        Count read = new Count(
                when.year(),
                count,
                se,
                series,
                requireNonNullElse(of, usualOf),
                requireNonNullElse(scale, requireNonNullElse(source().options().scale(), Scale.INDEX)),
                ageOf(row, requireNonNullElse(of, usualOf), age));
        if (!seen.add(read.year() + "/" + read.of() + "/" + read.scale() + "/" + read.age() + "/" + series)) {
            row.fault(
                    row.has(Fields.YEAR) ? Fields.YEAR : Fields.DATE,
                    "The series has a count for this year already. Give one figure a year, or name each series in a column series.");
        }
        return read;
    }

    /** A stage such as {@code YOY} or {@code age-1}. A bare number is some code of the agency's. */
    private static @Nullable Integer ageNamed(String stage) {
        Integer age = Character.isDigit(stage.charAt(0)) || stage.endsWith("+") ? null : Ages.inWords(stage);
        return age != null && age <= OLDEST_JUVENILE ? age : null;
    }

    private static @Nullable Integer ageOf(Cells row, Of of, @Nullable Integer age) {
        if (of == Of.JUVENILES && age == null) {
            row.warn(
                    "A count of juveniles needs their age to speak for a year class. Add a column age, with 0 for the young of the year.");
        } else if (of != Of.JUVENILES && age != null) {
            row.warn("An age is used only in counts of juveniles, and was left out of the others.");
            return null;
        }
        return age;
    }

    private static void suppose(Cells row, String option, String text, Enum<?>[] choices, Enum<?> supposed) {
        row.warn(text);
        row.questions()
                .offer(Question.of("counts-" + option, option, text)
                        .choosing(Stream.of(choices).map(CountTable::name).toList(), name(supposed)));
    }

    private static <T extends Enum<T>> @Nullable T word(Cells row, Field field, Map<T, Pattern> words) {
        return row.read(field, cell -> {
            T meaning = meaning(cell, words);
            if (meaning == null) {
                List<String> choices =
                        words.keySet().stream().sorted().map(CountTable::name).toList();
                throw row.unknown(
                        field,
                        cell,
                        "is not one of: " + String.join(", ", choices) + ". Write one of them",
                        choices,
                        null);
            }
            return meaning;
        });
    }

    private static <T> @Nullable T meaning(String cell, Map<T, Pattern> words) {
        return words.entrySet().stream()
                .filter(each -> each.getValue().matcher(cell).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private static String name(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
