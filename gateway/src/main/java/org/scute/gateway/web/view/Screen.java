package org.scute.gateway.web.view;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One page of the app.
 *
 * @param live the subject whose new results redraw it, {@link #ANY}, or null for none
 * @param tabs the pages on one subject, of which this is one
 * @param groups into which the subject's pages fall. The tabs are those of the open one
 */
public record Screen(
        String title,
        String lead,
        List<Link> actions,
        List<Section> sections,
        @Nullable String live,
        List<Link> tabs,
        List<Group> groups) {
    public static final String ANY = "*";
    private static final int SHORT = 5;

    /** @param href its first page */
    public record Group(String text, String href, boolean open) {}

    /** With no groups. */
    public Screen(
            String title,
            String lead,
            List<Link> actions,
            List<Section> sections,
            @Nullable String live,
            List<Link> tabs) {
        this(title, lead, actions, sections, live, tabs, List.of());
    }

    /** With no tabs. */
    public Screen(String title, String lead, List<Link> actions, List<Section> sections, @Nullable String live) {
        this(title, lead, actions, sections, live, List.of());
    }

    public static Screen of(String title, String lead, List<Section> sections) {
        return new Screen(title, lead, List.of(), sections, null);
    }

    public static Screen of(String title, String lead, Section... sections) {
        return of(title, lead, List.of(sections));
    }

    public Screen with(List<Link> links) {
        return new Screen(title, lead, links, sections, live, tabs, groups);
    }

    public Screen headedBy(List<Section> first) {
        return new Screen(
                title,
                lead,
                actions,
                Stream.concat(first.stream(), sections.stream()).toList(),
                live,
                tabs,
                groups);
    }

    public Screen following(String subject) {
        return new Screen(title, lead, actions, sections, subject, tabs, groups);
    }

    public Screen among(List<Link> pages) {
        return among(pages, List.of());
    }

    public Screen among(List<Link> pages, List<Group> all) {
        return new Screen(title, lead, actions, sections, live, pages, all);
    }

    public boolean hasContents() {
        return tabs.isEmpty() && sections.size() > SHORT;
    }
}
