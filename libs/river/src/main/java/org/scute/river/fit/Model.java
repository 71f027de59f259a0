package org.scute.river.fit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Objective;
import org.scute.numerics.inference.Peak;
import org.scute.numerics.inference.Replay;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.observation.AgeSource;
import org.scute.river.observation.CountSource;
import org.scute.river.observation.DoubleTagSource;
import org.scute.river.observation.EffortSource;
import org.scute.river.observation.ElsewhereSource;
import org.scute.river.observation.HarvestSource;
import org.scute.river.observation.ReturnSource;
import org.scute.river.observation.Source;
import org.scute.river.observation.TransmitterSource;
import org.scute.river.observation.YoungSource;
import org.scute.river.observation.capture.CaptureSource;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.priors.PriorSet;
import org.scute.river.records.Records;

/** A river, with a source for each kind of its records. Its tape serves one thread. */
final class Model {
    final Records records;
    final River river;
    final List<CountSource> counts;
    final List<YoungSource> young;

    /** Null where nothing was netted. */
    final @Nullable Netted netted;

    private final TransmitterSource transmitters;
    private final Replay posterior;

    /** The sources that exist only beside captures. */
    record Netted(
            CaptureSource captures,
            DoubleTagSource tags,
            HarvestSource harvest,
            AgeSource ages,
            EffortSource effort,
            @Nullable ReturnSource returns,
            ElsewhereSource elsewhere) {
        static Netted of(River river, Records records, boolean weighLengths) {
            var tags = new DoubleTagSource(records.survey().doubleTags(), river.unknown());
            var captures = new CaptureSource(river, tags, weighLengths);
            return new Netted(
                    captures,
                    tags,
                    new HarvestSource(river, captures, records.removals()),
                    new AgeSource(river, records.aged()),
                    new EffortSource(river, captures, records.hours()),
                    records.returns().any() ? new ReturnSource(river, tags, records) : null,
                    new ElsewhereSource(river, tags, records.elsewhere()));
        }
    }

    private Model(Records records, double widening, boolean tagsAlone) {
        this.records = records;
        var unknown = new Parameters(PriorSet.of(records.settings().priors()), widening);
        river = River.of(records, unknown);
        counts = CountSource.of(river, records);
        young = records.young().stream()
                .map(index -> new YoungSource(river, index))
                .toList();
        transmitters = new TransmitterSource(river, records.transmitters());
        netted = records.survey().netted() ? Netted.of(river, records, !tagsAlone) : null;
        List<Source<?>> sources = new ArrayList<>(List.of(transmitters));
        if (netted != null) {
            sources.addAll(List.of(netted.captures, netted.tags, netted.harvest, netted.elsewhere));
            sources.addAll(Stream.ofNullable(netted.returns).toList());
            sources.addAll(tagsAlone ? List.of() : List.of(netted.ages, netted.effort));
        }
        sources.addAll(tagsAlone ? List.of() : counts);
        sources.addAll(tagsAlone ? List.of() : young);
        posterior = unknown.posterior(river.stock()
                .fishery()
                .misfit()
                .plusAll(sources.stream().map(Source::misfit).toList()));
    }

    /** @param widening multiplies every prior's deviation */
    static Model of(Records records, double widening) {
        return new Model(records, widening, false);
    }

    /** The same unknowns, in the same order, weighed only by the tags: whether each fish that was met bore one, and which came back. */
    static Model ofTagsAlone(Records records, double widening) {
        return new Model(records, widening, true);
    }

    /** The negative log posterior. */
    Objective posterior() {
        return posterior;
    }

    PriorSet priors() {
        return river.unknown().priors();
    }

    List<Parameters.Declared> unknowns() {
        return river.unknown().declared();
    }

    /** Each unknown's rough posterior deviation, as a share of its prior's: most are found to a tenth or so. */
    double[] scales() {
        return unknowns().stream()
                .mapToDouble(one -> Math.min(1, 0.1 / priors().deviation(one.prior())))
                .toArray();
    }

    Peak peak(int iterations) {
        return Peak.find(posterior, scales(), iterations);
    }

    Values at(double[] point) {
        return new Values(river.unknown().tape(), point);
    }

    /** One quantity, with its gradient. */
    Objective quantity(Var wanted) {
        return river.unknown().tape().replay(List.of(wanted));
    }

    /** The logarithm of the whole river's adults in the last season. */
    Objective logAdults() {
        return quantity(river.adults(records.survey().seasons() - 1).log());
    }

    /** The point at which each unknown is as in a model of other records. One that the other lacks is at its prior's centre. */
    double[] sameAs(double[] point, List<Parameters.Declared> others) {
        Map<Prior, Deque<Double>> values = new EnumMap<>(Prior.class);
        for (int i = 0; i < point.length; i++) {
            values.computeIfAbsent(others.get(i).prior(), any -> new ArrayDeque<>())
                    .add(point[i]);
        }
        return unknowns().stream()
                .mapToDouble(one -> requireNonNullElse(
                        values.getOrDefault(one.prior(), new ArrayDeque<>()).poll(), 0.0))
                .toArray();
    }

    /** The same records, with the anglers' returns and the indices of young fish that a river with these values might have given. */
    Records withSimulatedReports(Values truth, UniformRandomProvider random) {
        return records.with(
                records.settings(),
                netted == null || netted.returns == null ? records.returns() : netted.returns.simulate(truth, random),
                young.stream().map(index -> index.simulate(truth, random)).toList());
    }

    /** The records that the same fieldwork might have given, in a river with these values. */
    Records simulate(Values truth, UniformRandomProvider random) {
        Records reported = withSimulatedReports(truth, random);
        return new Records(
                records.settings(),
                netted == null ? records.survey() : netted.captures.simulate(truth, random),
                records.stocked(),
                netted == null ? records.removals() : netted.harvest.simulate(truth, random),
                counts.stream().map(series -> series.simulate(truth, random)).toList(),
                netted == null ? records.hours() : netted.effort.simulate(truth, random),
                transmitters.simulate(truth, random),
                netted == null ? records.aged() : netted.ages.simulate(truth, random),
                reported.returns(),
                netted == null ? records.elsewhere() : netted.elsewhere.simulate(truth, random),
                reported.young(),
                List.of(),
                List.of());
    }
}
