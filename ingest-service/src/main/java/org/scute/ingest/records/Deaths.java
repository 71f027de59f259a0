package org.scute.ingest.records;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture.Fate;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.column.Values;
import org.scute.ingest.reading.Codes;

/** Whether a fish died: by a column of fates, by flags of death or of life, or by several of these together. */
public final class Deaths {
    public static final Field FATE = new Field(
            "fate",
            Holds.SIGNS,
            "(fish|final)?(fate|disposition)(code)?|(alive|live)(or)?dead|dead(or)?(alive|live)|(kept|harvest(ed)?)(or)?released?|released?(or)?(kept|harvest(ed)?)|vitality|devenir");
    public static final Field DEAD = new Field(
            "dead",
            Holds.SIGNS,
            "(is|fish|net|capture|handling)?(dead|died|death|deceased|morte?s?|mortality|mortalite)(yn|flag)?|harvested|kept|killed|sacrificed|euthani[sz]ed");
    public static final Field ALIVE =
            new Field("alive", Holds.SIGNS, "(is|released)?(alive|live|survived|vivant)(yn|flag)?");
    static final Field IN_HARVEST = new Field("in_harvest", Holds.SIGNS, "(in|partof)harvest");

    /** These flags say how a fish died, so a no does not say that it lived. */
    private static final Pattern ONE_CAUSE =
            Pattern.compile(".*(harvest|kept|kill|sacrific|euthan|remov|retain|cull|net|handling|capture).*");

    private static final Pattern STATUS = Pattern.compile(
            "(fish|rel|release|capture|final|life)?(status|stat|condition|cond|outcome|state|etat|statut|disp)(code|(at|on|upon)(release|capture))?");
    private static final Pattern SUGGESTIVE = Pattern.compile(
            ".*(mort|dead|death|died|kill|harvest|fate|dispos|surviv|alive|euthan|sacrific|remov|kept|retain|necrops).*");
    private static final Pattern RELEASED = Pattern.compile(
            "(?iu)r|rel|((tagged|recap\\w*) (and |& )?)?released?( alive| unharmed)?|returned|a|l|alive|live|living|vivante?|rel[aâ]ch[eé]e?|remis à l.eau|excellent|good|fair|poor|healthy|ok|not dead|no mort(ality)?");
    /** Of a tag, "returned" and "good" say nothing about the fish. */
    private static final Pattern LET_GO = Pattern.compile(
            "(?iu)r|rel|c ?[&/]? ?r|(ca(tch|ught) ?(and|&|-and-|/) ?)?released?( alive| unharmed)?(,? \\(?(with(out)? )?(the )?tag\\b.*)?|let go|(thrown|put) back|alive|live|not (kept|harvested)|rel[aâ]ch[eé]e?|remis à l.eau");

    private static final Pattern UNSAID =
            Pattern.compile("(?i)u|unk|unknown|\\?+|not (known|stated|given|reported|recorded)|inconnu");
    private static final Pattern HARVESTED = Pattern.compile("(?i)harvest(ed)?");
    private static final Pattern DIED = Pattern.compile(
            "(?iu)d|k|doa|((found|released|net|handling|capture|tagging) )?(dead|morte?|mortality)( (in|on|at|out)\\b.*)?|died\\b.*|deceased|carcass|harvest(ed)?|kill(ed)?|kept|retained|speared|frozen|necropsied|gard[eé]e?|sacrificed|euthani[sz]ed|culled");
    private static final Pattern BETWEEN_FLAGS = Pattern.compile(" ?[,;/|+] ?| - ");
    private static final Pattern YES = Pattern.compile("(?i)y|yes|t|true|1(\\.0+)?|-1|oui|o|vrai|x");
    private static final Pattern NO = Pattern.compile("(?i)n|no|f|false|0(\\.0+)?|non|faux|none");
    private static final Pattern DEATH_IN_NOTES =
            Pattern.compile("(?i)(?<!not |no )\\b(dead|died|mort|mortality|harvested|euthani[sz]ed|sacrificed)\\b");

    /** What a row says of its fish. */
    public enum Told {
        NOTHING,
        LIVED,
        DIED,
        /** It died, and is among the fish of the harvest file. */
        HARVESTED;

        /** Null where the row does not say. */
        public @Nullable Fate fate() {
            return this == NOTHING ? null : fateInNets();
        }

        /** A crew lets a fish go unless it says otherwise. */
        Fate fateInNets() {
            return this == DIED || this == HARVESTED ? Fate.DEAD : Fate.RELEASED;
        }
    }

    private final Map<String, Told> known = new HashMap<>();
    private final Set<Integer> ofOneCause = new HashSet<>();
    private final boolean angled;
    private final Pattern lived;

    private Deaths(Mapping mapping, boolean angled, Predicate<Column> worthALook) {
        this.angled = angled;
        this.lived = angled ? LET_GO : RELEASED;
        mapping.unused().stream().filter(worthALook).forEach(column -> consider(mapping, column));
        mapping.all(DEAD).stream()
                .filter(column ->
                        !angled && ONE_CAUSE.matcher(column.header().key()).matches())
                .forEach(column -> ofOneCause.add(column.index()));
    }

    /** For a survey's captures. */
    static Deaths inNets(Mapping mapping) {
        return new Deaths(mapping, false, column -> true);
    }

    /** For anglers' reports, in which a fish that was not kept was let go, and a fate may be unknown. */
    public static Deaths byAnglers(Mapping mapping) {
        // An angler's form may ask whether the tag was removed or kept.
        return new Deaths(mapping, true, column -> !column.header().key().contains("tag"));
    }

    /** For a harvest, whose fish are dead unless a column speaks of releases. Its columns of numbers are no flags. */
    public static Deaths inHarvest(Mapping mapping) {
        Stream.of(DEAD, ALIVE)
                .filter(field -> mapping.all(field).stream()
                        .anyMatch(column -> mapping.values(column).most(Numbers::isNumber)))
                .forEach(mapping::release);
        return new Deaths(
                mapping,
                true,
                column -> mapping.values(column)
                                .any(cell -> cell.length() > 1
                                        && (LET_GO.matcher(cell).matches() || cell.matches("(?i)discard.*|returned")))
                        || (column.header().key().matches("released?")
                                && mapping.values(column).all(cell -> isFlag(cell) && !Numbers.isNumber(cell))));
    }

    static boolean isYes(String cell) {
        return YES.matcher(cell).matches();
    }

    static boolean isNo(String cell) {
        return NO.matcher(cell).matches();
    }

    static boolean isFlag(String cell) {
        return isYes(cell) || isNo(cell);
    }

    /** Takes a spare column that plainly tells of deaths, and asks about one that may. */
    private void consider(Mapping mapping, Column column) {
        Values values = mapping.values(column);
        String key = column.header().key();
        boolean status = STATUS.matcher(key).matches();
        boolean inWords = values.any(cell -> cell.length() > 1
                && (lists(cell, DIED) || (angled && lived.matcher(cell).matches())));
        boolean flags = values.all(Deaths::isFlag);
        boolean ofLife = key.matches(".*(surviv|alive).*|released?");
        if (status && inWords && values.all(cell -> inWords(cell) != null)) {
            mapping.take(FATE, column);
        } else if (angled && flags && ofLife) {
            mapping.take(ALIVE, column);
        } else if (flags
                ? (ofLife
                        ? values.any(NO.asMatchPredicate())
                        : SUGGESTIVE.matcher(key).matches() && values.any(YES.asMatchPredicate()))
                : inWords
                        || (!angled
                                && values.any(cell -> cell.length() < 40
                                        && DEATH_IN_NOTES.matcher(cell).find()))
                        || (status && values.any(cell -> cell.matches("(?i)[dkmh]")))
                        || (SUGGESTIVE.matcher(key).matches() && !values.all(lived.asMatchPredicate()))) {
            Field likeliest = flags ? (ofLife ? ALIVE : DEAD) : values.areMany() || mapping.has(FATE) ? null : FATE;
            mapping.ask(
                    "unused-deaths",
                    column,
                    "may tell which fish died, and was not read. "
                            + (angled ? "Fates are unknown" : "Fish count as released")
                            + " unless a column says otherwise.",
                    likeliest,
                    FATE,
                    DEAD,
                    ALIVE);
        }
    }

    public Told read(Cells row, @Nullable String notes) {
        Column died = null;
        Column living = null;
        boolean harvested = false;
        for (Field field : List.of(IN_HARVEST, DEAD, ALIVE, FATE)) {
            for (Column column : row.columns(field)) {
                boolean diedElsewhere = died != null;
                Told told = row.read(field, column, cell -> told(field, cell, row, diedElsewhere));
                if (told == Told.DIED || told == Told.HARVESTED) {
                    died = column;
                    harvested |= told == Told.HARVESTED
                            || field == IN_HARVEST
                            || HARVESTED.matcher(column.header().key()).matches();
                } else if (told == Told.LIVED && field != IN_HARVEST && !ofOneCause.contains(column.index())) {
                    living = column;
                }
            }
        }
        if (died != null && living != null) {
            row.disagree(
                    "One column says that the fish died, and another that it lived. Correct one of them.",
                    List.of(died),
                    List.of(living),
                    false);
        }
        if (died == null && notes != null && DEATH_IN_NOTES.matcher(notes).find()) {
            row.warn(
                    "The notes speak of a death, but the fish counts as released. If it died, say so in a column fate.");
        }
        return harvested ? Told.HARVESTED : died != null ? Told.DIED : living != null ? Told.LIVED : Told.NOTHING;
    }

    private Told told(Field field, String cell, Cells row, boolean diedElsewhere) {
        if (field != FATE && isFlag(cell)) {
            return isYes(cell) == (field != ALIVE) ? Told.DIED : Told.LIVED;
        }
        Told told = known.size() < 1000 ? known.computeIfAbsent(cell, this::inWords) : inWords(cell);
        if (told == null) {
            // Nothing in an unknown word shows that the fish lived, so that is never suggested.
            boolean likelyDead = diedElsewhere || (!row.has(DEAD) && cell.matches("(?is)[dhkmp].*"));
            List<String> meanings = angled ? List.of("dead", "released", Codes.MISSING) : List.of("dead", "released");
            throw row.unknown(
                    field,
                    cell,
                    "does not say whether the fish lived. Write released or dead",
                    meanings,
                    likelyDead ? "dead" : null);
        }
        return told;
    }

    /** Null for a word that is not known. */
    private @Nullable Told inWords(String cell) {
        if (DIED.matcher(cell).matches()) {
            return HARVESTED.matcher(cell).matches() ? Told.HARVESTED : Told.DIED;
        }
        if (lived.matcher(cell).matches()) {
            return Told.LIVED;
        }
        if (lists(cell, DIED) && !lists(cell, lived)) {
            return lists(cell, HARVESTED) ? Told.HARVESTED : Told.DIED;
        }
        return angled && UNSAID.matcher(cell).matches() ? Told.NOTHING : null;
    }

    /** Whether a word stands alone, or in a list of flags such as "Recapture, Mortality". */
    private static boolean lists(String cell, Pattern word) {
        return BETWEEN_FLAGS
                .splitAsStream(cell)
                .anyMatch(flag -> flag.length() > 1 && word.matcher(flag).matches());
    }
}
