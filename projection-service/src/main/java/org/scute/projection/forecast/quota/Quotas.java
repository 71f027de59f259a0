package org.scute.projection.forecast.quota;

import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.scute.events.HarvestRule;
import org.scute.events.PopulationSettings;
import org.scute.events.Quota;
import org.scute.events.YearlyDeaths;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.forecast.Source;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.fitted.HarvestTrials;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.SizeRange;
import org.scute.river.management.AgencyRule;
import org.scute.river.management.Look;
import org.scute.river.management.ScutesRule;

/** Applies Scute's rule, or the agency's, to what a forecast knows. */
public final class Quotas {
    private final Basis basis;
    private final @Nullable FittedFuture future;
    private final Quota.@Nullable Bar barred;
    private final int lastSurvey;

    /** Whether the adults are measured or set, and not assumed. */
    private final boolean counted;

    private final double adults;

    /** The adults that were reported dead after they were counted. */
    private final double since;

    private final Look look;

    /** What one rule gives. Where the adults are assumed, only its share of them means anything. */
    private record Outcome(double fish, String reason) {}

    /** @param trials null where nothing is fitted */
    public Quotas(Basis basis, @Nullable HarvestTrials trials) {
        this.basis = basis;
        future = basis.future();
        barred = barred(basis);
        lastSurvey = future == null ? basis.startYear() : future.river().lastSurvey();
        counted = basis.inputs().adults().source() != Source.ASSUMED;
        adults = basis.inputs().adults().estimate();
        since = counted ? Looks.deadSince(basis) : 0;
        look = Looks.at(basis, trials == null ? null : trials.unfished(), since);
    }

    /** Why Scute's rule cannot be applied; null where it can. */
    public static Quota.@Nullable Bar barred(Basis basis) {
        FittedFuture future = basis.future();
        if (basis.life().traits().status() == PopulationSettings.Status.ENDANGERED) {
            return Quota.Bar.ENDANGERED;
        }
        if (future == null) {
            return Quota.Bar.NOT_FITTED;
        }
        return future.river().fit().checks().passed() ? null : Quota.Bar.FAILED_CHECK;
    }

    /** What a rule is told today. */
    public Look look() {
        return look;
    }

    public Quota quota() {
        HarvestRule setting = basis.settings().harvestRule();
        Outcome scutes = byScute();
        Outcome found = setting == null ? scutes : byAgency(setting, scutes);
        Double whole = whole(found.fish);
        Double femaleShare = future == null ? null : future.femaleShare(harvestOf(setting));
        Double females = (whole == null || femaleShare == null) ? null : Math.floor(femaleShare * whole);
        return new Quota(
                whole,
                allowsNone(found.fish) ? 0 : found.fish / adults,
                females,
                (whole == null || females == null) ? null : whole - females,
                setting == null ? Quota.SetBy.DEFAULT : Quota.SetBy.SETTING,
                lastSurvey + 1,
                lastSurvey + Quota.YEARS,
                found.reason,
                shares(setting, found.fish),
                setting == null ? null : setting.legalSize(),
                whole(scutes.fish),
                barred,
                takenPerYear());
    }

    private Outcome byScute() {
        if (barred != null) {
            return new Outcome(0, Reasons.barred(barred, basis));
        }
        var rule = new ScutesRule(look);
        double fish = rule.fishPerYear();
        return new Outcome(fish, new Reasons(counted, since).of(rule, whole(fish)));
    }

    private Outcome byAgency(HarvestRule setting, Outcome scutes) {
        var reasons = new Reasons(counted, since);
        String beside = " " + Reasons.beside(barred, whole(scutes.fish), scutes.fish / Math.max(1, adults));
        if (setting.legalSize() != null && future == null) {
            return new Outcome(
                    0,
                    "The agency's rule is of the fish of legal size, which only a fit can count, so send tagged fish with their lengths from several seasons."
                            + beside);
        }
        if (!counted && (setting.closedBelow() != null || setting.fullAbove() != null)) {
            return new Outcome(
                    0,
                    "The agency's rule goes by the number of adults, which is not known, so send a census or captures of tagged fish."
                            + beside);
        }
        var rule = new AgencyRule(setting);
        Look seen = look;
        if (future != null && setting.legalSize() != null && look.adults() > 0) {
            Harvest legal = harvestOf(setting);
            double fish = adults * future.exposedPerAdult(legal) - (counted ? future.deadSince(legal) : 0);
            seen = look.withLegal(Math.max(0, fish) / look.adults());
        }
        double fish = rule.fishPerYear(seen);
        return new Outcome(fish, reasons.of(rule, seen, whole(fish)) + beside);
    }

    /** A harvest of the fish that a rule may take: the adults, unless it has size limits. */
    public static Harvest harvestOf(@Nullable HarvestRule rule) {
        HarvestRule.LegalSize size = rule == null ? null : rule.legalSize();
        return new Harvest(
                0.0, null, size == null ? null : new SizeRange(size.minimumLengthMm(), size.maximumLengthMm()), null);
    }

    /** By name, since the order of a map is not kept. */
    private List<Quota.PartyShare> shares(@Nullable HarvestRule setting, double fish) {
        if (setting == null || setting.shares() == null) {
            return List.of();
        }
        double sum = Math.max(
                1,
                new TreeMap<>(setting.shares())
                        .values().stream().mapToDouble(share -> share).sum());
        return new TreeMap<>(setting.shares())
                .entrySet().stream()
                        .map(party -> new Quota.PartyShare(
                                party.getKey(), party.getValue(), whole(fish * party.getValue() / sum)))
                        .toList();
    }

    /** The mean of the years that have a report, among the last five. */
    private double takenPerYear() {
        List<YearlyDeaths> deaths = basis.rates().reportedDeaths();
        int last = deaths.stream().mapToInt(YearlyDeaths::year).reduce(lastSurvey, Math::max);
        return deaths.stream()
                .filter(each -> each.year() > last - Quota.YEARS)
                .mapToDouble(YearlyDeaths::fish)
                .average()
                .orElse(0);
    }

    private boolean allowsNone(double fish) {
        return Double.valueOf(0).equals(whole(fish));
    }

    /** Never rounded up, but for the last bits of a product such as 0.29 × 100. */
    private @Nullable Double whole(double fish) {
        return counted || fish == 0 ? Math.floor(fish + 1e-9) : null;
    }
}
