package org.scute.ingest.records;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture.Fate;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.column.Values;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Codes;

/** Whether a fish died: by a column of fates, by flags of death or of life, or by several of these together. */
final class Deaths {
    static final Field FATE = new Field(
            "fate",
            Holds.SIGNS,
            "(fish|final)?(fate|disposition)(code)?|(alive|live)(or)?dead|dead(or)?(alive|live)|vitality|devenir");
    static final Field DEAD = new Field(
            "dead",
            Holds.SIGNS,
            "(is|fish|net|capture|handling)?(dead|died|death|deceased|morte?s?|mortality|mortalite)(yn|flag)?|harvested|kept|killed|sacrificed|euthani[sz]ed");
    static final Field ALIVE = new Field("alive", Holds.SIGNS, "(is|released)?(alive|live|survived|vivant)(yn|flag)?");

    /** These flags say how a fish died, so a no does not say that it lived. */
    private static final Pattern ONE_CAUSE =
            Pattern.compile(".*(harvest|kept|kill|sacrific|euthan|remov|retain|cull|net|handling|capture).*");

    private static final Pattern STATUS = Pattern.compile(
            "(fish|rel|release|capture|final|life)?(status|stat|condition|cond|outcome|state|etat|statut|disp)(code|(at|on|upon)(release|capture))?");
    private static final Pattern SUGGESTIVE = Pattern.compile(
            ".*(mort|dead|death|died|kill|harvest|fate|dispos|surviv|alive|euthan|sacrific|remov|kept|retain|necrops).*");
    private static final Pattern RELEASED = Pattern.compile(
            "(?iu)r|rel|((tagged|recap\\w*) (and |& )?)?released?( alive| unharmed)?|returned|a|l|alive|live|living|vivante?|rel[aâ]ch[eé]e?|remis à l.eau|excellent|good|fair|poor|healthy|ok|not dead|no mort(ality)?");
    private static final Pattern DIED = Pattern.compile(
            "(?iu)d|k|doa|((found|released|net|handling|capture|tagging) )?(dead|morte?|mortality)( (in|on|at|out)\\b.*)?|died\\b.*|deceased|carcass|harvest(ed)?|kill(ed)?|kept|retained|sacrificed|euthani[sz]ed|culled");
    private static final Pattern YES = Pattern.compile("(?i)y|yes|t|true|1(\\.0+)?|-1|oui|o|vrai|x");
    private static final Pattern NO = Pattern.compile("(?i)n|no|f|false|0(\\.0+)?|non|faux|none");
    private static final Pattern DEATH_IN_NOTES =
            Pattern.compile("(?i)(?<!not |no )\\b(dead|died|mort|mortality|harvested|euthani[sz]ed|sacrificed)\\b");

    private final Map<String, Boolean> known = new HashMap<>();
    private final Set<Integer> ofOneCause = new HashSet<>();

    /** Takes the spare columns that plainly tell of deaths, and asks about those that may. */
    Deaths(Mapping mapping) {
        for (Column column : mapping.spare()) {
            Values values = mapping.values(column);
            String key = column.header().key();
            if (mapping.isPassedOver(column) || values.filled() == 0) {
                continue;
            }
            boolean status = STATUS.matcher(key).matches();
            boolean inWords =
                    values.any(cell -> cell.length() > 1 && DIED.matcher(cell).matches());
            boolean flags = values.all(
                    cell -> YES.matcher(cell).matches() || NO.matcher(cell).matches());
            boolean ofLife = key.matches(".*(surviv|alive).*|released?");
            if (status
                    && inWords
                    && values.all(cell -> DIED.matcher(cell).matches()
                            || RELEASED.matcher(cell).matches())) {
                mapping.take(FATE, column);
            } else if (flags
                    ? (ofLife
                            ? values.any(NO.asMatchPredicate())
                            : SUGGESTIVE.matcher(key).matches() && values.any(YES.asMatchPredicate()))
                    : inWords
                            || (status && values.any(cell -> cell.matches("(?i)[dkmh]")))
                            || (SUGGESTIVE.matcher(key).matches() && !values.all(RELEASED.asMatchPredicate()))) {
                Field likeliest = flags ? (ofLife ? ALIVE : DEAD) : values.areMany() || mapping.has(FATE) ? null : FATE;
                mapping.questions()
                        .ask(mapping.doubt(
                                "unused-deaths",
                                column,
                                "The column " + BadValue.quoted(column.name())
                                        + " may tell which fish died, and was not read. Fish count as released unless a column says otherwise.",
                                List.of(FATE, DEAD, ALIVE),
                                likeliest));
            }
        }
        mapping.all(DEAD).stream()
                .filter(column -> ONE_CAUSE.matcher(column.header().key()).matches())
                .forEach(column -> ofOneCause.add(column.index()));
    }

    Fate read(Cells row, @Nullable String notes) {
        Column died = null;
        Column lived = null;
        for (Field field : List.of(DEAD, ALIVE, FATE)) {
            for (Column column : row.columns(field)) {
                boolean diedElsewhere = died != null;
                Boolean dead = row.read(field, column, cell -> isDead(field, cell, row, diedElsewhere));
                if (Boolean.TRUE.equals(dead)) {
                    died = column;
                } else if (dead != null && !ofOneCause.contains(column.index())) {
                    lived = column;
                }
            }
        }
        if (died != null && lived != null) {
            row.disagree(
                    "One column says that the fish died, and another that it lived. Correct one of them.",
                    List.of(died),
                    List.of(lived),
                    false);
        }
        if (died == null && notes != null && DEATH_IN_NOTES.matcher(notes).find()) {
            row.warn(
                    "The notes speak of a death, but the fish counts as released. If it died, say so in a column fate.");
        }
        return died == null ? Fate.RELEASED : Fate.DEAD;
    }

    private boolean isDead(Field field, String cell, Cells row, boolean diedElsewhere) {
        if (field != FATE && (YES.matcher(cell).matches() || NO.matcher(cell).matches())) {
            return YES.matcher(cell).matches() == (field == DEAD);
        }
        Boolean dead = known.get(cell);
        if (dead == null
                && (DIED.matcher(cell).matches() || RELEASED.matcher(cell).matches())) {
            dead = DIED.matcher(cell).matches();
            if (known.size() < 1000) {
                known.put(cell, dead);
            }
        }
        if (dead == null) {
            String why =
                    "%s does not say whether the fish lived. Write released or dead, or explain it, as in codes=%s."
                            .formatted(
                                    BadValue.quoted(cell),
                                    Codes.item(field.name(), cell.substring(0, Math.min(cell.length(), 40)), "dead"));
            boolean likelyDead = diedElsewhere || (!row.has(DEAD) && cell.matches("(?is)[dhkmp].*"));
            row.questions()
                    .offer(row.code(field, cell, why, List.of("released", "dead"), likelyDead ? "dead" : "released"));
            throw BadValue.untilAnswered(why);
        }
        return dead;
    }
}
