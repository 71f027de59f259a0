package org.scute.gateway.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scute.events.Quota;
import org.scute.numerics.Estimate;

class AreaQuotaTest {
    private static final AreaQuota.Breakdown NONE = new AreaQuota.Breakdown(List.of(), null);

    private final List<AreaQuota.Share> shares =
            List.of(share("big", 0.745), share("weak", 0.25), share("stray", 0.005));

    @Test
    void theSourceWithLeastLeftForItsShareSetsTheLimit() {
        AreaQuota area = of(Map.of(
                "big", quota(149, 0, null, 2030), "weak", quota(30, 10, null, 2028), "stray", quota(0, 0, null, 2001)));

        assertThat(area.fishPerYear()).isEqualTo(80);
        assertThat(area.limitedBy()).isEqualTo("weak");
        assertThat(area.sources()).extracting(AreaQuota.QuotaSource::allows).containsExactly(200.0, 80.0, null);
        assertThat(area.sources().get(1).fishPerYear()).isEqualTo(20);
        assertThat(area.findings()).isEmpty();
        assertThat(area.expiredIn(2028)).isFalse();
        assertThat(area.expiredIn(2029)).isTrue();
    }

    @Test
    void aSourceWithNoFitIsNamedAndAnEndangeredOrFailedOneClosesTheArea() {
        Quota big = quota(149, 0, null, 2030);
        for (var quotas :
                List.of(Map.of("big", big), Map.of("big", big, "weak", quota(0, 0, Quota.Bar.NOT_FITTED, 2030)))) {
            assertThat(of(quotas).limitedBy()).isEqualTo("big");
            assertThat(of(quotas).findings()).singleElement().asString().contains("SERIOUS", "weak gives 25%");
        }
        for (Quota.Bar bar : List.of(Quota.Bar.ENDANGERED, Quota.Bar.FAILED_CHECK)) {
            assertThat(of(Map.of("big", big, "weak", quota(0, 0, bar, 2030))).fishPerYear())
                    .isZero();
        }
        assertThat(of(Map.of()).fishPerYear()).isNull();
    }

    @Test
    void onlySitesThatDifferAreOfferedAndTheOneThatSparesTheWeakestLeads() {
        List<AreaQuota.Stratum> sites = List.of(
                new AreaQuota.Stratum("mouth", 50, List.of(share("big", 0.5), share("weak", 0.5))),
                new AreaQuota.Stratum("reef", 50, List.of(share("big", 0.875), share("weak", 0.125))));
        var mixture = new AreaQuota.Mixture(
                "bay",
                shares,
                new AreaQuota.Breakdown(sites, new AreaQuota.Test(0.01)),
                new AreaQuota.Breakdown(sites, new AreaQuota.Test(0.2)));

        assertThat(AreaQuota.of(
                                mixture,
                                Map.of("big", quota(105, 0, null, 2030), "weak", quota(20, 0, null, 2030)),
                                List.of())
                        .alternatives())
                .containsExactly(
                        new AreaQuota.Alternative("site", "reef", 50, 0.125, 120.0, "big"),
                        new AreaQuota.Alternative("site", "mouth", 50, 0.5, 40.0, "weak"));
    }

    @Test
    void aSourceThatOtherWatersDrawOnIsNamedWhileTheAreaIsOpen() {
        AreaQuota.Water[] others = {
            new AreaQuota.Water("reef", List.of(share("big", 0.005), share("weak", 0.5), share("stray", 0.495))),
            new AreaQuota.Water("strait", List.of(share("weak", 1))),
            new AreaQuota.Water("unread", List.of())
        };
        Quota big = quota(149, 0, null, 2030);

        AreaQuota open = of(Map.of("big", big, "weak", quota(20, 0, null, 2030), "stray", big), others);
        assertThat(open.fishPerYear()).isEqualTo(80);
        assertThat(open.findings()).singleElement().asString().contains("source-shared", "weak", "in reef, strait,");
        assertThat(of(Map.of("big", big, "weak", quota(20, 20, null, 2030)), others)
                        .findings())
                .isEmpty();
    }

    private AreaQuota of(Map<String, Quota> quotas, AreaQuota.Water... others) {
        return AreaQuota.of(new AreaQuota.Mixture("bay", shares, NONE, NONE), quotas, List.of(others));
    }

    private static AreaQuota.Share share(String name, double share) {
        return new AreaQuota.Share(name, Estimate.exact(share));
    }

    private static Quota quota(double fish, double taken, Quota.Bar bar, int lastYear) {
        return new Quota(
                fish,
                fish / 1000,
                null,
                null,
                Quota.SetBy.DEFAULT,
                lastYear - 4,
                lastYear,
                "",
                List.of(),
                null,
                fish,
                bar,
                taken);
    }
}
