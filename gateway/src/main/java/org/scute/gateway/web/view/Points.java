package org.scute.gateway.web.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A numbered list, whose items each say what to do about them. */
public record Points(String title, List<Point> items) implements Block {
    /** @param kind a word or two that leads the text */
    public record Point(
            String kind,
            String style,
            String text,
            @Nullable String remedy,
            @Nullable Link link) {}
}
