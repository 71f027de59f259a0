package org.scute.ingest.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;

/** Documents the options of a file from the kinds' own descriptions, so that each is described once. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class OptionsInOpenApi implements OASFilter {
    private static final Map<String, String> OF_EVERY_KIND = Map.of(
            "population", "Where most kinds of file go",
            "area", "Where a mixture, or captures from mixed waters, go",
            "baseline", "Where a baseline goes, and what a mixture is read against",
            "dryRun", "true stores nothing, and shows the first 1,000 records and any questions",
            "skipBadRows", "true takes the rows that can be used",
            "replaces", "The submission that this one corrects",
            "embargoUntil", "The first day on which other agencies may see the records",
            "profile", "Saved options; any given here come first",
            "filename", "The name to keep with the original");

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, String> all = new TreeMap<>(OF_EVERY_KIND);
        Stream.of(Kind.values())
                .flatMap(kind -> FileKind.of(kind).description().options().stream())
                .forEach(option -> all.put(
                        option.name(), option.label() + ": " + option.hint() + String.join(", ", option.choices())));
        all.forEach((name, text) -> document.getPaths()
                .getPathItem("/api/v1/submissions")
                .getPOST()
                .addParameter(OASFactory.createParameter()
                        .in(Parameter.In.QUERY)
                        .name(name)
                        .description(text)));
    }
}
