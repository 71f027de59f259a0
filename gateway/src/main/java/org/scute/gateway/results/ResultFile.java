package org.scute.gateway.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scute.events.Quota;
import org.scute.gateway.inner.Call;
import org.scute.kit.http.Bodies;
import org.scute.kit.json.Json;
import org.scute.kit.sheet.Sheets;
import org.scute.numerics.Require;

/** A result as CSV or as a workbook. */
public final class ResultFile {
    private ResultFile() {}

    /** A forecast with no direction, or whose quota has run out, says so in its first row. Its figures stay, for the programs that read them. */
    private static JsonNode headed(JsonNode result) {
        List<String> first = new ArrayList<>();
        if (result.path("direction").asText().equals("unknown")) {
            first.add("The direction is unknown.");
            result.path("mendFirst").forEach(remedy -> first.add(remedy.asText()));
            first.add("Until then, no growth rate, chance or future number in this file is an answer.");
        }
        if (result.hasNonNull("quota")) {
            Quota quota = Json.mapper().convertValue(result.path("quota"), Quota.class);
            if (quota.expiredIn(Year.now(ZoneOffset.UTC).getValue())) {
                first.add("The quota in this file ran out in " + quota.lastYear() + ". A newer survey would renew it.");
            }
        }
        return first.isEmpty()
                ? result
                : Json.mapper()
                        .createObjectNode()
                        .put("readFirst", String.join(" ", first))
                        .setAll((ObjectNode) result);
    }

    public static Response of(JsonNode result, Call call, String format) {
        Require.field(format.equals("csv") || format.equals("xlsx"), "format", "is not known. Give json, csv or xlsx.");
        TidyTables tables = new TidyTables(headed(result));
        Optional<String> table = call.parameter("table");
        table.ifPresent(tables::requireTable);
        boolean csv = format.equals("csv");
        StreamingOutput body = out -> {
            try (Sheets sheets = csv ? Sheets.csv(out, true) : Sheets.xlsx(out)) {
                if (table.isPresent()) {
                    tables.write(table.get(), sheets);
                } else if (csv) {
                    tables.writeLong(sheets);
                } else {
                    tables.writeAll(sheets);
                }
            }
        };
        String name = call.path().replaceFirst("/api/v1/(populations/)?", "").replace('/', '-')
                + table.map(each -> "-" + each).orElse("") + "." + format;
        return Response.ok(body, csv ? Sheets.CSV : Sheets.XLSX)
                .header("Content-Disposition", Bodies.attachment(name))
                .build();
    }
}
