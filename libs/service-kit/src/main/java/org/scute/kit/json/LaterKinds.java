package org.scute.kit.json;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Holdings;
import org.scute.events.Kind;

/**
 * Lets a service read holdings with kinds of file that it does not know: it passes those files over, and takes the
 * rest. The first release refuses such a kind in {@code submissions}, so the kinds since then travel in {@code later}.
 */
final class LaterKinds extends SimpleModule {
    private static final long serialVersionUID = 1L;
    private static final Set<Kind> FIRST = EnumSet.range(Kind.CAPTURES, Kind.SUBSTRATE);

    record Written(
            Destination destination,
            List<Holdings.Held> submissions,
            @Nullable List<Later> later) {}

    record Later(
            String id,
            String kind,
            String agency,
            @Nullable String baseline,
            @Nullable Boolean byAdmin) {}

    LaterKinds() {
        super("later-kinds");
        addSerializer(Holdings.class, new StdDelegatingSerializer(new Writing()));
        addDeserializer(Holdings.class, new StdDelegatingDeserializer<>(new Reading()));
    }

    private static final class Writing extends StdConverter<Holdings, Written> {
        @Override
        public Written convert(Holdings holdings) {
            List<Later> later = holdings.submissions().stream()
                    .filter(held -> !FIRST.contains(held.kind()))
                    .map(held -> new Later(
                            held.id(), Json.name(held.kind()), held.agency(), held.baseline(), held.byAdmin()))
                    .toList();
            return new Written(
                    holdings.destination(),
                    holdings.submissions().stream()
                            .filter(held -> FIRST.contains(held.kind()))
                            .toList(),
                    later.isEmpty() ? null : later);
        }
    }

    private static final class Reading extends StdConverter<Written, Holdings> {
        @Override
        public Holdings convert(Written written) {
            Stream<Holdings.Held> known = requireNonNullElse(written.later(), List.<Later>of()).stream()
                    .flatMap(file -> Stream.of(Kind.values())
                            .filter(kind -> Json.name(kind).equals(file.kind()))
                            .map(kind -> new Holdings.Held(
                                    file.id(), kind, file.agency(), file.baseline(), file.byAdmin())));
            return new Holdings(
                    written.destination(),
                    Stream.concat(written.submissions().stream(), known).toList());
        }
    }
}
