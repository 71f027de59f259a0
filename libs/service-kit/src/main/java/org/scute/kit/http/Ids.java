package org.scute.kit.http;

import java.util.Optional;
import java.util.regex.Pattern;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** The ids that users choose stand in addresses, events and file names, so they are kept plain. */
public final class Ids {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private Ids() {}

    /** The id of the thing that is being saved. */
    public static String check(String what, String id) {
        return check(what, id, "id");
    }

    /** An id by which a field names another thing. */
    public static String check(String what, String id, String field) {
        if (!PLAIN.matcher(id).matches()) {
            throw Refusal.unusable(
                            "The id of the " + what
                                    + " cannot be used. Give 1 to 64 letters, digits, dots, hyphens and underscores, starting with a letter or a digit.")
                    .coded("invalid-id")
                    .about(field);
        }
        return id;
    }

    /** A name for people: any text on one line. */
    public static String checkName(String field, String name) {
        return Require.name(field, name);
    }

    /** Refuses a new id that differs from one in use by its capitals alone. */
    public static void checkNoTwin(String field, Optional<String> twin) {
        if (twin.isPresent()) {
            throw Refusal.invalid(
                            field,
                            "differs only in its capitals from " + twin.get()
                                    + ", which exists. Use that one, or choose another.")
                    .coded("id-taken");
        }
    }
}
