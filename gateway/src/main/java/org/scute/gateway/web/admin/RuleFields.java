package org.scute.gateway.web.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scute.gateway.web.view.SettingFields;
import org.scute.kit.json.Json;
import org.scute.numerics.Require;

/** The parties' shares of the agency's own harvest rule, as one line of the settings form. */
final class RuleFields {
    static final String SHARES = SettingFields.SHARES;

    /** A name ends only at a number, so it may hold commas and colons of its own. */
    private static final Pattern PARTY =
            Pattern.compile("\\G\\s*(.{1,200}?)\\s*[:=]\\s*(\\d{1,9}(?:\\.\\d{1,30})?|\\.\\d{1,30})\\s*(?:[,;]|$)");

    private RuleFields() {}

    static String written(JsonNode shares) {
        return shares.propertyStream()
                .map(party -> party.getKey() + ": " + Json.plain(party.getValue()))
                .collect(Collectors.joining(", "));
    }

    static ObjectNode read(String text) {
        ObjectNode shares = Json.mapper().createObjectNode();
        Matcher party = PARTY.matcher(text);
        int end = 0;
        while (party.find()) {
            Require.field(!shares.has(party.group(1)), SHARES, "names a party twice. Give each once.");
            shares.put(party.group(1), Double.parseDouble(party.group(2)));
            end = party.end();
        }
        Require.field(end == text.length(), SHARES, "cannot be read. Write it like state: 0.8, tribes: 0.2");
        return shares;
    }
}
