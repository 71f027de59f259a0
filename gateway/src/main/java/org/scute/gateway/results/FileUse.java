package org.scute.gateway.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What became of a file.
 *
 * @param reasons for the rows that no result rests on
 */
public record FileUse(Verdict verdict, List<Reason> reasons) {
    public static final FileUse WAITING = new FileUse(Verdict.WAITING, List.of());

    public enum Verdict {
        USED,
        PARTLY_USED,
        UNUSED,
        WAITING
    }

    /**
     * @param code names the kind of reason, in kebab-case
     * @param rows how many of the file's were left out; null where a result counts them only for all its files together
     * @param message why they were left out, and what would bring them in
     */
    public record Reason(String code, @Nullable Long rows, String message) {}

    static FileUse unused(String code, long rows, String message) {
        return new FileUse(Verdict.UNUSED, List.of(new Reason(code, rows, message)));
    }

    static FileUse usedBut(List<Reason> reasons) {
        return new FileUse(reasons.isEmpty() ? Verdict.USED : Verdict.PARTLY_USED, reasons);
    }

    /** With the rows that were left out as the file was read. */
    FileUse afterReading(JsonNode file) {
        List<Reason> all = new ArrayList<>(reasons);
        all.add(new Reason(
                "bad-rows",
                file.path("skippedRows").asLong(),
                "These rows could not be read. Correct them, and replace the file."));
        all.add(
                new Reason(
                        "other-species",
                        file.path("otherSpecies").asLong(),
                        "These rows are of other species. If one of their names means this species, replace the file, with that name in the option species."));
        file.at("/reduced/leftOut")
                .forEach(each -> all.add(new Reason(
                        each.path("reason").asText(),
                        each.path("rows").asLong(),
                        switch (each.path("reason").asText()) {
                            case "false-detections" ->
                                "Each of these was heard once at a receiver, with no second within an hour. A file of the whole season may confirm some.";
                            case "dead-or-shed" ->
                                "These are of transmitters that lay at one station for months. They count if the same file has them elsewhere later.";
                            default -> "These rows repeat others, which count.";
                        })));
        all.removeIf(reason -> Objects.equals(reason.rows(), 0L));
        return verdict == Verdict.USED ? usedBut(all) : new FileUse(verdict, all);
    }
}
