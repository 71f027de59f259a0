package org.scute.genetics.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import org.scute.genetics.assignment.BaselineAccuracy;
import org.scute.genetics.diversity.EffectiveSize;
import org.scute.genetics.diversity.GeneticDiversity;
import org.scute.genetics.recruitment.RecruitmentTrend;
import org.scute.kit.slow.InputsMissing;
import org.scute.kit.slow.SlowAnalysis;
import org.scute.kit.slow.SlowResults;
import org.scute.numerics.Seed;

/** The parts of a report that follow its quick part. */
final class SlowParts {
    private SlowParts() {}

    @Singleton
    static class Tests extends SlowPart<BaselineFiles, GeneticDiversity.DiversityResult> {
        Tests(SlowResults results, GenotypeRecords records) {
            super("baseline-tests", BaselineFiles.class, GeneticDiversity.DiversityResult.class, results, records);
        }

        @Override
        GeneticDiversity.DiversityResult analyse(BaselineFiles files, GenotypeRecords records, Seed seed) {
            return GeneticDiversity.describe(records.baseline(files), null, null, seed, List.of());
        }
    }

    @Singleton
    static class Accuracy extends SlowPart<BaselineFiles, BaselineAccuracy.AccuracyResult> {
        Accuracy(SlowResults results, GenotypeRecords records) {
            super("baseline-accuracy", BaselineFiles.class, BaselineAccuracy.AccuracyResult.class, results, records);
        }

        @Override
        BaselineAccuracy.AccuracyResult analyse(BaselineFiles files, GenotypeRecords records, Seed seed) {
            return BaselineAccuracy.simulate(records.baseline(files), null, null, seed, List.of());
        }
    }

    @Singleton
    static class Sizes extends SlowPart<BaselineFiles, EffectiveSize.EffectiveSizeResult> {
        Sizes(SlowResults results, GenotypeRecords records) {
            super("baseline-sizes", BaselineFiles.class, EffectiveSize.EffectiveSizeResult.class, results, records);
        }

        @Override
        EffectiveSize.EffectiveSizeResult analyse(BaselineFiles files, GenotypeRecords records, Seed seed) {
            return EffectiveSize.estimate(records.baseline(files), null);
        }
    }

    @Singleton
    static class Trend extends SlowPart<AreaFiles, RecruitmentTrend.TrendResult> {
        Trend(SlowResults results, GenotypeRecords records) {
            super("mixture-trend", AreaFiles.class, RecruitmentTrend.TrendResult.class, results, records);
        }

        @Override
        RecruitmentTrend.TrendResult analyse(AreaFiles files, GenotypeRecords records, Seed seed) {
            return records.mixture(files).recruitmentTrend(seed);
        }
    }

    abstract static class SlowPart<F extends LiveFiles, T> extends SlowAnalysis<F, T> {
        private final GenotypeRecords records;

        SlowPart(String name, Class<F> files, Class<T> type, SlowResults results, GenotypeRecords records) {
            super(name, files, type, results);
            this.records = records;
        }

        abstract T analyse(F files, GenotypeRecords records, Seed seed);

        /** The others are left to the quick parts. */
        @Override
        protected int cores() {
            return 1;
        }

        @Override
        protected T compute(String id, F files) {
            if (!records.arrived(files)) {
                throw new InputsMissing();
            }
            return analyse(files, records, Seed.forSubject(id));
        }
    }
}
