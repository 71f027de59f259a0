package org.scute.ingest.export;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.Places;
import org.scute.ingest.settings.Licence;

/** The metadata of a Darwin Core Archive, in EML 2.1.1, with the licence worded as GBIF looks for it. */
final class Eml {
    private Eml() {}

    /** @param name an id, as the agencies' names are, and so plain enough to stand in XML */
    static String of(String name, List<Part<CaptureRecord>> parts, @Nullable Licence licence) {
        List<String> agencies = parts.stream()
                .map(Part::agency)
                .distinct()
                .sorted()
                .map(agency -> "<organizationName>" + agency + "</organizationName>")
                .toList();
        String places = parts.stream().anyMatch(Part::placeRounded)
                ? Places.NOTICE
                : "Places are exact: generalise them before publishing.";
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <eml:eml xmlns:eml="eml://ecoinformatics.org/eml-2.1.1" packageId="%1$s" system="scute">
                  <dataset>
                    <title>Captures: %1$s</title>
                    %2$s
                    <metadataProvider>%4$s</metadataProvider>
                    <abstract><para>Captures exported from Scute. Coordinates are taken to be in WGS84. %3$s</para></abstract>
                    %5$s
                    <contact>%4$s</contact>
                  </dataset>
                </eml:eml>
                """.formatted(
                name,
                agencies.stream()
                        .map(agency -> "<creator>" + agency + "</creator>")
                        .collect(Collectors.joining()),
                places + (licence == null ? " No licence is set: give the population one before publishing." : ""),
                agencies.get(0),
                licence == null
                        ? ""
                        : "<intellectualRights><para>This work is licensed under a <ulink url=\"%s\"><citetitle>%s</citetitle></ulink>.</para></intellectualRights>"
                                .formatted(licence.url(), licence.title()));
    }
}
