package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages and the launcher read results into records of their own. Each of their fields must be in the contract. */
class ResultCopiesTest {
    private static final JavaClasses CODE = Compiled.in(RunningScute.HOME, "tools/launcher");

    /** A record that serves two schemas, and has the fields of both. */
    private static final Map<String, List<String>> SHARED =
            Map.of("Outlook", List.of("projection.StrategyOutlook", "projection.ModelOutlook"));

    /** A record, and the schemas of the answers that are read into it. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            gateway.web.forecast.Forecast,           projection.IssuedForecast projection.WhatIfForecast
            gateway.web.forecast.History$Version,    projection.ForecastSummary
            gateway.web.forecast.History$Changes,    projection.ForecastChanges
            gateway.web.population.Demography,       demography.Demography
            gateway.web.overview.Registered,         ingest.PopulationView
            gateway.web.overview.LastSurveys$Dated,  demography.Demography
            gateway.web.admin.Register$Entry,        ingest.PopulationView ingest.AreaView
            gateway.web.FileReceipts$Receipt,        ingest.SubmissionView
            gateway.web.data.Submission,             ingest.SubmissionView
            gateway.web.data.FishPages$Timeline,     ingest.Timeline
            gateway.web.data.FishPages$Recaptured,   ingest.Recaptured
            gateway.web.genetics.BaselineScreen,     genetics.BaselineReport
            gateway.web.genetics.MixtureScreen,      genetics.MixtureReport
            gateway.web.genetics.GeneticsPages$Listed,  ingest.BaselineView
            gateway.web.genetics.GeneticsPages$Summary, genetics.MixtureSummary
            gateway.web.data.KindOfFile,             ingest.KindView
            gateway.web.forecast.AgeCorrection,      ingest.PopulationView
            events.Readings$TrackRecord,  projection.TrackRecord
            events.Readings$Trial,       projection.RuleTrialResult
            gateway.web.forecast.History$Sent,       ingest.SubmissionView
            gateway.results.AreaQuota$Mixture,       genetics.MixtureReport
            launcher.client.QuotaText$Area,          gateway.AreaQuota
            events.Readings$Potential,   projection.SpawningPotentialResult
            events.Readings$Comparison, demography.SurveyPlanResult
            gateway.web.population.FurtherAnalyses,  demography.FurtherAnalyses
            gateway.web.population.Exchange,         demography.Exchange
            launcher.client.ForecastText$Forecast,   projection.IssuedForecast projection.WhatIfForecast
            """)
    void everyFieldOfACopyIsPromised(String copy, String schemas) throws IOException {
        List<String> contract = Files.readAllLines(RunningScute.HOME.resolve("config/contract.txt"));

        assertThat(strays(CODE.get("org.scute." + copy), List.of(schemas.split(" ")), contract))
                .isEmpty();
    }

    @Test
    void aRenamedFieldAndANewTypeAreNoticed() {
        List<String> contract = List.of(
                "schema Receipt.id is integer",
                "schema Receipt.sort is string",
                "schema Receipt.agency is string",
                "schema Receipt.receivedAt is Instant",
                "schema Instant is string");

        assertThat(strays(CODE.get("org.scute.gateway.web.FileReceipts$Receipt"), List.of("Receipt"), contract))
                .contains("Receipt.id is no string", "Receipt.kind is not there")
                .noneMatch(stray -> stray.contains("agency") || stray.contains("receivedAt"));
    }

    /** The fields of a record, and of those within it, that none of the schemas has. */
    private static List<String> strays(JavaClass copy, List<String> schemas, List<String> contract) {
        List<String> strays = new ArrayList<>();
        for (JavaField field : copy.getFields()) {
            if (!field.getModifiers().contains(JavaModifier.STATIC)) {
                check(
                        field.getType(),
                        schemas.stream()
                                .map(schema -> schema + "." + field.getName())
                                .toList(),
                        contract,
                        strays);
            }
        }
        return strays;
    }

    private static void check(JavaType type, List<String> places, List<String> contract, List<String> strays) {
        List<String> promised = typesAt(places, contract);
        JavaClass raw = type.toErasure();
        if (raw.getPackageName().startsWith("com.fasterxml")) {
            return;
        }
        if (promised.isEmpty()) {
            strays.add(places.get(0) + " is not there");
        } else if (raw.isEquivalentTo(List.class) && type instanceof JavaParameterizedType list) {
            List<String> items = places.stream().map(place -> place + "[]").toList();
            check(list.getActualTypeArguments().get(0), items, contract, strays);
        } else if (raw.isRecord()) {
            strays.addAll(strays(raw, SHARED.getOrDefault(raw.getSimpleName(), promised), contract));
        } else if (!raw.isEquivalentTo(Map.class) && !raw.isArray()) {
            List<String> readable = readable(raw);
            if (Stream.concat(promised.stream(), typesAt(promised, contract).stream())
                    .noneMatch(readable::contains)) {
                strays.add(places.get(0) + " is no " + readable.get(0));
            }
        }
    }

    private static List<String> typesAt(List<String> places, List<String> contract) {
        return places.stream()
                .map(place -> "schema " + place + " is ")
                .flatMap(start -> contract.stream()
                        .filter(fact -> fact.startsWith(start))
                        .map(fact -> fact.substring(start.length())))
                .toList();
    }

    private static List<String> readable(JavaClass type) {
        return switch (type.getSimpleName()) {
            case "double", "Double" -> List.of("number", "integer");
            case "int", "Integer", "long", "Long" -> List.of("integer");
            case "boolean", "Boolean" -> List.of("boolean");
            default -> List.of("string");
        };
    }
}
