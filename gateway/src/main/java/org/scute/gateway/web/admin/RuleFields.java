package org.scute.gateway.web.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scute.gateway.web.view.Field;
import org.scute.kit.json.Json;
import org.scute.numerics.Require;

/** The part of the settings form that holds the agency's own harvest rule. */
final class RuleFields {
    static final String SHARES = "harvestRule.shares";

    static final List<Field> ALL = List.of(
            Field.heading("The agency’s harvest rule", "With a rate, it sets the quota in place of Scute’s rule."),
            Field.number("harvestRule.rate", "Share taken a year", "From 0 to 1; 0.05 is 5%"),
            Field.choice("harvestRule.of", "Of", "Default: the estimate", "estimate", "low", "five-year-mean"),
            Field.number("harvestRule.closedBelow", "Closed below (adults)", ""),
            Field.number(
                    "harvestRule.fullAbove", "Full rate above (adults)", "The rate rises in a line between the two"),
            Field.number(
                            "harvestRule.legalSize.minimumLengthMm",
                            "Shortest legal (mm)",
                            "The rate is then of the legal fish")
                    .mentionedAs("harvestRule\\.legalSize"),
            Field.number("harvestRule.legalSize.maximumLengthMm", "Longest legal (mm)", ""),
            Field.text(SHARES, "Each party’s share", "Such as state: 0.8, tribes: 0.2"));

    /** A name ends only at a number, so it may hold commas and colons of its own. */
    private static final Pattern PARTY =
            Pattern.compile("\\G\\s*(.{1,200}?)\\s*[:=]\\s*(\\d{1,9}(?:\\.\\d{1,30})?|\\.\\d{1,30})\\s*(?:[,;]|$)");

    private RuleFields() {}

    static String written(JsonNode shares) {
        return shares.propertyStream()
                .map(party -> party.getKey() + ": "
                        + party.getValue().decimalValue().stripTrailingZeros().toPlainString())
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
