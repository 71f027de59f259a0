package org.scute.genetics.pipeline;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.scute.events.Capture;
import org.scute.events.Genotypes;
import org.scute.events.Harvests;
import org.scute.events.Topic;
import org.scute.events.Topics;
import org.scute.genetics.area.AreaMixture;
import org.scute.genetics.genotype.BaselineCoder;
import org.scute.genetics.genotype.SampleCoder;
import org.scute.genetics.genotype.SourcePopulations;
import org.scute.genetics.likelihood.MixtureEvidence;
import org.scute.kit.inbox.Inbox;
import org.scute.kit.slow.InputsMissing;

/** Codes the live files' rows from the inbox, a chunk at a time. */
@Singleton
class GenotypeRecords {
    private final Inbox inbox;

    GenotypeRecords(Inbox inbox) {
        this.inbox = inbox;
    }

    boolean arrived(LiveFiles files) {
        return files.submissions().stream()
                .allMatch(id -> inbox.has(Topics.GENOTYPES, id)
                        || inbox.has(Topics.CAPTURES, id)
                        || inbox.has(Topics.HARVESTS, id));
    }

    SourcePopulations baseline(BaselineFiles files) {
        var coder = new BaselineCoder(files.renamed());
        for (String id : files.submissions()) {
            read(Topics.GENOTYPES, id, chunk -> {
                coder.from(source(id), chunk.loci());
                chunk.rows()
                        .forEach(fish -> coder.add(fish.sampleId(), fish.population(), fish.group(), fish.genotype()));
            });
        }
        return coder.finish();
    }

    AreaMixture mixture(AreaFiles files) {
        SourcePopulations baseline = baseline(files.baseline());
        var coder = new SampleCoder();
        List<AreaMixture.Member> members =
                files.members().stream().map(member -> add(member, coder)).toList();
        return new AreaMixture(new MixtureEvidence(baseline, coder.finish()), members);
    }

    List<Harvests.Harvested> harvests(AreaFiles files) {
        List<Harvests.Harvested> rows = new ArrayList<>();
        files.harvests().forEach(id -> read(Topics.HARVESTS, id, chunk -> rows.addAll(chunk.rows())));
        return rows;
    }

    private AreaMixture.Member add(AreaFiles.MemberFiles files, SampleCoder coder) {
        coder.forgetIds();
        int from = coder.size();
        var repeats = new AtomicInteger();
        for (String id : files.mixtures()) {
            read(Topics.GENOTYPES, id, chunk -> {
                coder.from(source(id), chunk.loci());
                for (Genotypes.Fish fish : chunk.rows()) {
                    if (!coder.addOnce(fish.sampleId(), fish.genotype())) {
                        repeats.incrementAndGet();
                    }
                }
            });
        }
        List<Capture> captures = new ArrayList<>();
        files.captures().forEach(id -> read(Topics.CAPTURES, id, chunk -> captures.addAll(chunk.rows())));
        return new AreaMixture.Member(files.area(), files.branch(), from, coder.size(), repeats.get(), captures);
    }

    /** Gives up where a file's rows change while they are read. Its subjects are then stale again. */
    private <E> void read(Topic<E> topic, String submission, Consumer<E> action) {
        if (!inbox.forEachChunk(topic, submission, action)) {
            throw new InputsMissing();
        }
    }

    private static String source(String submission) {
        return "submission " + submission;
    }
}
