package org.scute.ingest.settings;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Refusal;

/** The three licences under which GBIF indexes a data set. */
public enum Licence {
    CC0("CC0-1.0", "Public Domain (CC0 1.0)", "publicdomain/zero/1.0"),
    BY("CC-BY-4.0", "Creative Commons Attribution (CC-BY) 4.0 License", "licenses/by/4.0"),
    BY_NC("CC-BY-NC-4.0", "Creative Commons Attribution Non Commercial (CC-BY-NC) 4.0 License", "licenses/by-nc/4.0");

    private final String id;
    private final String title;
    private final String path;

    Licence(String id, String title, String path) {
        this.id = id;
        this.title = title;
        this.path = path;
    }

    /** @param id an SPDX identifier, in any case */
    public static @Nullable Licence named(@Nullable String id) {
        return id == null
                ? null
                : Stream.of(values())
                        .filter(each -> each.id.equalsIgnoreCase(id))
                        .findFirst()
                        .orElseThrow(() ->
                                Refusal.invalid("licence", "is not known. Give CC0-1.0, CC-BY-4.0 or CC-BY-NC-4.0."));
    }

    public String title() {
        return title;
    }

    public String url() {
        return "http://creativecommons.org/" + path + "/legalcode";
    }
}
