package org.scute.gateway.results;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scute.events.ForecastIssued;
import org.scute.events.Quota;
import org.scute.gateway.access.Identity;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.inner.Lists;

/** Joins an area's mixture to its sources' latest quotas. No inner service holds both. */
@Singleton
public class AreaQuotas {
    private final Gate gate;
    private final Headlines headlines;
    private final Archive archive;

    AreaQuotas(Gate gate, Headlines headlines, Archive archive) {
        this.archive = archive;
        this.gate = gate;
        this.headlines = headlines;
    }

    /** It is refused as the mixture is, where there is none. */
    public AreaQuota of(Identity who, String area) {
        var mixture = gate.pass(who, Call.get("/api/v1/mixtures/" + Call.encode(area)))
                .read(AreaQuota.Mixture.class);
        Map<String, Quota> quotas = new HashMap<>();
        for (AreaQuota.Share share : mixture.populations()) {
            headlines.of(share.name()).map(ForecastIssued::quota).ifPresent(quota -> quotas.put(share.name(), quota));
        }
        return AreaQuota.of(mixture, quotas, watersBut(mixture.area(), who));
    }

    private List<AreaQuota.Water> watersBut(String area, Identity who) {
        Set<String> archived = archive.areas();
        return new Lists(gate, who)
                .all("mixtures", AreaQuota.Water.class).stream()
                        .filter(water -> !water.area().equals(area) && !archived.contains(water.area()))
                        .toList();
    }
}
