package org.scute.events;

import java.util.List;

/** Every topic. The comments give each one's key and producer. */
public final class Topics {
    /** By population, from ingest. */
    public static final Topic<Population> POPULATIONS = latest("populations", Population.class);
    /** By area, from ingest. */
    public static final Topic<Area> AREAS = latest("areas", Area.class);
    /** By baseline, from ingest. */
    public static final Topic<Baseline> BASELINES = latest("baselines", Baseline.class);
    /** By {@link Destination#key()}, from ingest. */
    public static final Topic<Holdings> HOLDINGS = latest("holdings", Holdings.class);
    /** By submission, from ingest, in chunks; so are the next nine. */
    public static final Topic<Captures> CAPTURES = chunked("captures", Captures.class);

    public static final Topic<NetSets> SETS = chunked("sets", NetSets.class);
    public static final Topic<Stockings> STOCKINGS = chunked("stockings", Stockings.class);
    public static final Topic<Positions> POSITIONS = chunked("positions", Positions.class);
    public static final Topic<SubstrateMap> SUBSTRATE = chunked("substrate", SubstrateMap.class);
    public static final Topic<Genotypes> GENOTYPES = chunked("genotypes", Genotypes.class);
    public static final Topic<Harvests> HARVESTS = chunked("harvests", Harvests.class);
    public static final Topic<Counts> COUNTS = chunked("counts", Counts.class);
    public static final Topic<Detections> DETECTIONS = chunked("detections", Detections.class);
    public static final Topic<Returns> RETURNS = chunked("returns", Returns.class);
    /** By area, from genetics, in chunks. */
    public static final Topic<Allocation> ALLOCATIONS = chunked("allocations", Allocation.class);
    /** By population, from demography, in chunks. Projection deletes those that it has read. */
    public static final Topic<Peels> PEELS = chunked("peels", Peels.class);
    /** As the peels. */
    public static final Topic<FitSeries> FIT_SERIES = chunked("fit-series", FitSeries.class);
    /** By {@link Run#key()}, from ingest. */
    public static final Topic<Run> RUNS = latest("runs", Run.class);

    /** By {@link Run#key()}, from demography, in chunks. Projection deletes those that it has read. */
    public static final Topic<RunFits> RUN_FITS = chunked("run-fits", RunFits.class);

    /** By population, from demography. */
    public static final Topic<VitalRates> VITAL_RATES = latest("vital-rates", VitalRates.class);
    /** By population and version, from projection. */
    public static final Topic<ForecastIssued> FORECASTS = latest("forecasts", ForecastIssued.class);
    /** By kind and subject, from every service that stores results. */
    public static final Topic<ResultChanged> RESULTS = latest("results", ResultChanged.class);
    /** By service and the place of the undecodable event, from every consumer. */
    public static final Topic<DeadLetter> DEAD_LETTERS = latest("dead-letters", DeadLetter.class);

    public static final List<Topic<?>> ALL = List.of(
            POPULATIONS,
            AREAS,
            BASELINES,
            HOLDINGS,
            CAPTURES,
            SETS,
            STOCKINGS,
            POSITIONS,
            SUBSTRATE,
            GENOTYPES,
            HARVESTS,
            COUNTS,
            DETECTIONS,
            RETURNS,
            ALLOCATIONS,
            VITAL_RATES,
            PEELS,
            FIT_SERIES,
            RUNS,
            RUN_FITS,
            FORECASTS,
            RESULTS,
            DEAD_LETTERS);

    private Topics() {}

    private static <E> Topic<E> latest(String name, Class<E> payload) {
        return new Topic<>("scute." + name, "org.scute." + name + ".v1", payload, true);
    }

    private static <E> Topic<E> chunked(String name, Class<E> payload) {
        return new Topic<>("scute." + name, "org.scute." + name + ".v1", payload, false);
    }
}
