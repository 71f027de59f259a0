package org.scute.ingest.kinds.substrate;

import java.util.List;
import org.scute.events.Kind;
import org.scute.events.SubstrateMap;
import org.scute.events.SubstrateMap.Patch;
import org.scute.events.Topics;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.Description.Address;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.records.GeoJsonMap;
import org.scute.ingest.records.Places;

/** {@code kind=substrate}. */
public final class SubstrateKind implements FileKind.Definition {
    private static final Layout<Patch> LAYOUT =
            new Layout<Patch>().column("substrate", Patch::substrate).column("geographic", Patch::geographic);

    @Override
    public List<FileKind<?, ?>> kinds() {
        return List.of(new FileKind<>(
                Kind.SUBSTRATE,
                Patch.class,
                GeoJsonMap::read,
                Places::forOthers,
                Topics.SUBSTRATE,
                (to, loci, rows) -> new SubstrateMap(to, rows),
                report -> LAYOUT,
                (patch, veil) -> new Patch(veil.name(patch.substrate()), patch.geographic(), patch.rings()),
                new Description(
                        "A map of the bottom, as GeoJSON polygons.",
                        List.of(Address.ESTIMATES),
                        "the property substrate",
                        List.of(),
                        List.of("substrate"),
                        List.of(Option.COLUMNS, Option.ENCODING),
                        List.of(),
                        true,
                        new Limits.Size(Limits.MAP_BYTES, Limits.ROWS))));
    }
}
