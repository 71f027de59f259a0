package org.scute.genetics.pipeline;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scute.genetics.area.AreaRules;
import org.scute.genetics.genotype.Names;
import org.scute.numerics.Require;

/**
 * @param members the areas within it that have a mixture, and then itself
 * @param baselines those that the mixtures name
 * @param harvests its own: an area within it splits its harvest by its own shares. With none it is left out of the JSON, since
 *     the releases stored their results under the digest of that form
 */
record AreaFiles(
        String area,
        AreaRules rules,
        List<MemberFiles> members,
        List<BaselineFiles> baselines,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<String> harvests)
        implements LiveFiles {
    record MemberFiles(
            String area, String branch, List<String> mixtures, List<String> captures, List<String> baselines) {}

    @Override
    public List<String> submissions() {
        if (baselines.isEmpty()) {
            return List.of();
        }
        return Stream.of(
                        baselines.stream().map(BaselineFiles::submissions),
                        members.stream().flatMap(member -> Stream.of(member.mixtures(), member.captures())),
                        Stream.of(harvests))
                .flatMap(lists -> lists.flatMap(List::stream))
                .toList();
    }

    @Override
    public Optional<String> lack() {
        if (baselines.isEmpty()) {
            return Optional.of(
                    "The area %s has no live mixture file, so nothing is computed yet. Send one with kind=mixture."
                            .formatted(area));
        }
        return baselines.size() == 1 ? baselines.get(0).lack() : Optional.empty();
    }

    BaselineFiles baseline() {
        Require.that(
                baselines.size() == 1,
                "The mixture files of %s, with those of any areas within it, name different baselines: %s. Send them all against one."
                        .formatted(
                                area,
                                Names.some(baselines.stream()
                                        .map(BaselineFiles::id)
                                        .toList())));
        return baselines.get(0);
    }
}
