package org.scute.river.priors;

import static org.scute.river.priors.Shape.between;
import static org.scute.river.priors.Shape.eitherWay;
import static org.scute.river.priors.Shape.logNormal;
import static org.scute.river.priors.Shape.normal;
import static org.scute.river.priors.Shape.share;
import static org.scute.river.priors.Shape.under;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * Every prior of the model: the range that holds 95% of it, its unit, and its reason. They are Scute's judgement of what
 * is usual for sturgeon. The API, the settings page and the manual all come from this table.
 */
@SuppressWarnings("ImmutableEnumChecker") // A shape is a record of plain values.
public enum Prior {
    // Survival
    ADULT_MORTALITY(logNormal(0.0225, 0.16), "a year", "Adults live for decades, and have few enemies."),
    MORTALITY_BY_SIZE(
            eitherWay(2.7),
            "times, for each adult length",
            "Fish past 0.7 of the adult length have outgrown their predators."),
    MORTALITY_BY_SEX(eitherWay(1.5), "times the males'", "The sexes face much the same dangers."),
    TREND_IN_MORTALITY(
            normal(-0.016, 0.016),
            "change a year",
            "The causes of death change slowly, and known harvest is counted apart."),
    HARD_YEARS(
            eitherWay(1.8).withLongTails(),
            "times the usual mortality",
            "Large fish ride out most bad years, but a spill, a bloom or a new predator can kill many at once."),
    AGEING(
            under(0.04, 0.001, 0.039),
            "rise in mortality for each year of mean age",
            "Old fish may die faster, and no survey has measured by how much."),

    // Growth
    GROWTH_RATE(logNormal(0.017, 0.18), "von Bertalanffy k", "Growth is slow, and slower in the north."),
    GREATEST_LENGTH(
            normal(-0.4, 0.4), "adult lengths beyond the catch's largest sizes", "Old fish are near their full size."),
    LENGTH_BY_SEX(normal(-0.05, 0.35), "adult lengths more for females", "Females outgrow males."),
    GROWTH_BY_CLASS(eitherWay(1.63), "times the curve's", "No river follows the curve exactly."),
    EARLY_GROWTH(logNormal(0.55, 1.47), "times the curve's age at the first class", "The young outgrow the curve."),

    // Recruits
    RECRUITS(
            logNormal(0.00075, 13),
            "a year, for each adult in a rough count",
            "The records must set the river's size."),
    TREND_IN_RECRUITS(
            normal(-0.055, 0.04).withALongTailBelow(),
            "change a year",
            "Spawning can fail outright, but a rise needs more mothers, which come slowly in so slow a fish."),
    SHIFTS_IN_RECRUITS(eitherWay(1.265), "times last year's level", "Spawning habitat changes slowly."),
    YEAR_CLASSES(
            eitherWay(3),
            "times the level",
            "Spring flows make strong years, and years in which spawning all but fails."),
    YOUNG_YEAR_CLASSES(
            eitherWay(6).withLongTails(),
            "times what the year before would give",
            "In its first summer, one year class may be a hundred times another."),
    LASTING_OF_YEAR_CLASSES(
            share(0.5, 0.98),
            "power of its early strength that a class keeps",
            "Crowded young survive and grow worse."),
    FIRST_SIZES(
            eitherWay(1.63),
            "times what the trend would leave in a class",
            "The river had strong and weak years before anyone netted it."),
    SHARE_OF_FEMALES(share(0.43, 0.57), "of the recruits", "The sexes hatch in equal numbers."),
    SURVIVAL_OF_STOCKED_FISH(
            eitherWay(3.2),
            "times what their size implies",
            "The curve of survival on size may come from another river."),
    RECRUITS_BY_PARENTS(
            under(0.9, 0.03, 0.87),
            "slope, at today's numbers",
            "Nothing in a survey says whether the nursery is full."),

    // Who can be met
    LENGTH_AT_JOINING(
            between(-0.35, 0.35, -0.25, 0.25),
            "adult lengths from the smallest fish first caught",
            "A survey meets fish soon after they join."),
    SPREAD_OF_JOINING(
            logNormal(0.027, 0.13), "adult lengths", "Fish mature, or leave the nursery, over a range of sizes."),
    RETURN(
            share(0.02, 0.997),
            "chance, after a year present",
            "Residents are always there, and females spawn years apart."),
    RETURN_BY_YEARS_AWAY(logNormal(0.085, 4.3), "rise in log odds a year", "A rested fish is likelier to spawn."),
    FIDELITY(
            logNormal(0.05, 3),
            "rise in the log odds of being present, after a year present",
            "A fish keeps to its own reach for some years."),
    SHARE_THAT_SPAWNS(
            eitherWay(2.2),
            "times the odds that the years between spawnings give",
            "Males spawn about twice as often as females, and not all adults are mature."),
    IMMIGRANTS(
            under(0.04, 0.0001, 0.02),
            "of the adults a year",
            "Sturgeon home to their own river, which is why rivers differ genetically."),
    VISITORS(share(0.0017, 0.16), "for each resident that is present", "Adults wander more often than they settle."),
    UNSEEN_FISH(
            under(0.5, 0.003, 0.23),
            "for each fish that the nets can meet",
            "Some fish never come near the nets, or spawn elsewhere. Where more than a third do, the agency knows it, and sets the surveyed share."),
    ADULTS_YET_TO_JOIN(
            eitherWay(3.2),
            "times what the growth curve implies",
            "They are counted by carrying a curve to lengths that were not caught."),
    FISH_IN_OTHER_WATERS(eitherWay(2), "times what the surveyed share implies", "That setting is a judgement."),

    // Nets
    EFFORT(
            logNormal(0.015, 1).withLongTails(),
            "captures a season, of a fish within reach",
            "Crews net enough to meet their marks again, except in the largest waters."),
    EFFORT_BY_SEASON(eitherWay(3.9), "times the usual", "Budgets, crews and water differ between years."),
    CATCH_IN_AN_HOUR(
            logNormal(0.0004, 50),
            "captures in a usual season's hours, of a fish within reach",
            "The records must set it."),
    LENGTH_WITHIN_REACH(normal(-0.3, 0.3), "adult lengths from the catch's small sizes", "Meshes select by size."),
    SPREAD_OF_REACH(logNormal(0.0225, 0.16), "adult lengths", "A gang of meshes selects less sharply than one."),
    ESCAPE_OF_LARGE_FISH(
            logNormal(0.02, 7),
            "fall in log reach, by the square of the excess length",
            "Large fish bounce off a gill net, or break it."),
    REACH_BY_CLASS(eitherWay(1.22), "times the curve's", "No gear follows the curve exactly."),
    REACH_BY_SEX(eitherWay(1.8), "times the males'", "Males stay longer at the spawning grounds."),
    SWINGS_IN_REACH(
            logNormal(0.25, 0.8),
            "log deviation of a season's reach, for the largest fish",
            "A season's meshes and places favour the large, the small or the middling."),
    CHANGE_OF_GEAR(
            normal(-0.012, 0.012).withLongTails(),
            "adult lengths by which the reach moves between seasons",
            "Gear seldom changes, but a new mesh may be far from the old, and is kept."),
    NEW_GEAR(
            normal(-0.3, 0.3),
            "adult lengths by which the reach moves",
            "The captures name another gear, which never fished beside the old."),
    WORTH_OF_LENGTHS(
            share(0.05, 0.99),
            "of the most that a season's lengths may weigh",
            "Sturgeon gather by size, and meshes and places change, so a large catch is no better a sample of sizes than a few hundred fish."),
    DIFFERENCES_IN_CATCHABILITY(
            share(0.066, 0.89),
            "log deviation between fish",
            "Fish have habits. With no ceiling, a fit invents fish that no net could catch."),
    CAPTURES_WITHIN_A_SEASON(
            eitherWay(3).withLongTails(),
            "times as likely as a first",
            "Some fish stay for part of a season, and some crews write each fish down only once."),

    // Tags and transmitters
    TAG_LOSS(
            under(0.04, 0.00075, 0.02),
            "a year",
            "PIT tags seldom fail once healed in. With no ceiling, lost tags can stand in for every death."),
    LOSS_OF_EXTERNAL_TAGS(
            under(0.15, 0.002, 0.08),
            "a year, for a fish with no PIT tag",
            "Darts and discs tear out or wear through, though some such numbers stand for a lasting mark."),
    EARLY_SHEDDING(share(0.0016, 0.073), "of new tags", "A tag can leave by its wound."),
    LOSS_OF_SECOND_TAGS(share(0.011, 0.37), "a year", "External tags wear and tear out."),
    TAGS_NOTICED_AT_HARVEST(share(0.74, 0.993), "of those present", "A scan can miss a tag."),
    HEARING(share(0.19, 0.988), "chance a season", "Arrays differ."),
    HEARING_BY_SEASON(eitherWay(3.9), "times the usual odds", "Receivers come and go."),

    // The fishery
    HARVEST_RATE(
            share(0.005, 0.3), "of the legal fish a year", "Few sturgeon fisheries have lasted at more than a tenth."),
    CHANGE_IN_HARVEST_RATE(
            eitherWay(1.6).withLongTails(),
            "times last year's odds",
            "Anglers keep their habits until the rules change."),
    TRUE_HARVEST(
            eitherWay(1.25).withLongTails(),
            "times that on record",
            "Creel surveys and report cards are estimates. Only returns can test them."),
    KILLED_OUTSIDE_THE_SLOT(
            share(0.005, 0.3),
            "times the rate within it",
            "Some fish are measured generously, and some die after release."),
    HOOKED_AND_LET_GO(
            share(0.001, 0.25),
            "of the legal fish a year",
            "Some fisheries keep nearly every legal fish, and some keep none."),
    TREND_IN_LETTING_GO(normal(-0.15, 0.15), "change in log odds a year", "Catch and release has spread over decades."),
    LET_GO_OUTSIDE_THE_SLOT(
            logNormal(0.3, 12),
            "times the odds within it",
            "Such fish must be let go, but small ones seldom take a hook."),
    RETURNS_IN_THE_FIRST_YEAR(
            eitherWay(1.5).withLongTails(), "times the usual", "Newly tagged fish have yet to spread out."),
    FISHING_AFTER_TAGGING(
            share(0.05, 0.98),
            "of a season's fishing",
            "Where returns have no dates, the anglers may come before the nets or after."),
    REPORTING(share(0.15, 0.92), "of the tags with the best reward", "Many anglers never send a tag in."),
    REPORTING_OF_A_FULL_REWARD(
            share(0.05, 0.95),
            "of the way from nine tags in ten to all",
            "The setting fullReward says no more than that."),
    REPORTING_OF_A_SMALLER_REWARD(
            share(0.25, 0.98), "times that of the next larger", "A smaller reward never brings in more."),

    // Counts
    BIAS_OF_A_CENSUS(eitherWay(1.1), "times the true number", "A census is meant to be unbiased."),
    SCALE_OF_AN_INDEX(eitherWay(18_000), "times a rough guess", "The records must set it."),
    EXTRA_ERROR_OF_COUNTS(
            logNormal(0.05, 0.35),
            "log deviation",
            "A stated error leaves out the water's conditions. It is doubled for spawners, and where none is stated.");

    private final Shape shape;
    private final String unit;
    private final String reason;

    Prior(Shape shape, String unit, String reason) {
        this.shape = shape;
        this.unit = unit;
        this.reason = reason;
    }

    /** @param name such as {@code adult-mortality} */
    public record Row(String name, double lower, double median, double upper, String unit, String reason) {}

    public static List<Row> table() {
        return Arrays.stream(values()).map(Prior::row).toList();
    }

    public Row row() {
        return row(shape);
    }

    Row row(Shape chosen) {
        return new Row(key(), chosen.lower(), chosen.ofDeviates().applyAsDouble(0), chosen.upper(), unit, reason);
    }

    /** Its name in the settings. */
    public String key() {
        return label().replace(' ', '-');
    }

    /** The nearest value to this that a setting may give it. */
    public double nearestAllowed(double value) {
        return Math.max(shape.least(), Math.min(shape.most(), value));
    }

    /** Its name in a sentence. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Turns a standard normal deviate into a draw of this prior. */
    public DoubleUnaryOperator ofDeviates() {
        return shape.ofDeviates();
    }

    /** On the scale on which it is normal: of logarithms for a multiple, and of log odds for a share. */
    public double deviation() {
        return shape.deviation();
    }

    Shape shape() {
        return shape;
    }
}
