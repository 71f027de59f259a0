package org.scute.gateway.web.view;

/** A paragraph. */
public record Text(String style, String text) implements Block {
    public static Text plain(String text) {
        return new Text("plain", text);
    }

    public static Text quotable(String text) {
        return new Text("quotable", text);
    }

    /** Says why something is not there. */
    public static Text absent(String text) {
        return new Text("absent", text);
    }

    public static Text problem(String text) {
        return new Text("problem", text);
    }

    public static Text secret(String text) {
        return new Text("secret", text);
    }

    /** Someone's own words, which are shown as they were typed. */
    public static Text verbatim(String text) {
        return new Text("verbatim", text);
    }

    /** Says what is still being computed. While it is on a page, the page looks again every few seconds. */
    public static Text waiting(String text) {
        return new Text("absent waiting", text);
    }

    /** As it is drawn. */
    public String shown() {
        return style.equals("secret") || style.equals("verbatim") ? text : Labels.labelled(text);
    }
}
