package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.scute.launcher.client.Api;

/** Routes, events, flags and migrations are only added to. {@code -Dcontract=update} records additions, and never a break. */
class ContractTest {
    private static final Path RECORD = RunningScute.HOME.resolve("config/contract.txt");

    @Test
    void nothingThatWasPromisedHasChanged() throws IOException {
        Set<String> now = new Contract()
                .openApi(SharedStack.get().admin().get("/openapi.json"))
                .events()
                .commands()
                .migrations(
                        RunningScute.HOME,
                        "libs/service-kit",
                        "ingest-service",
                        "genetics-service",
                        "demography-service",
                        "projection-service",
                        "gateway")
                .facts();
        assertThat(Contract.breaks(Files.readAllLines(RECORD), now))
                .as("incompatible changes")
                .isEmpty();
        if ("update".equals(System.getProperty("contract"))) {
            Files.write(RECORD, now);
        }
        assertThat(now).as("additions; record them with -Dcontract=update").isSubsetOf(Files.readAllLines(RECORD));
    }

    @Test
    void theDocumentSaysWhatIsRequiredAndWhatMayBeNull() {
        JsonNode change =
                SharedStack.get().admin().get("/openapi.json").at("/components/schemas/projection.RateChange");

        assertThat(change.path("required")).extracting(JsonNode::asText).containsExactly("rate");
        assertThat(change.at("/properties/value/type"))
                .extracting(JsonNode::asText)
                .containsExactly("number", "null");
    }

    @Test
    void aViewerMayListThePriorsAndAStrangerMayNot() {
        RunningScute stack = SharedStack.get();
        JsonNode priors = stack.admin().member("viewer").get("/priors").path("items");

        assertThat(priors)
                .extracting(prior -> prior.path("name").asText())
                .contains("adult-mortality")
                .doesNotHaveDuplicates();
        assertThat(priors).allSatisfy(prior -> {
            assertThat(prior.path("median").asDouble())
                    .isStrictlyBetween(
                            prior.path("lower").asDouble(), prior.path("upper").asDouble());
            assertThat(prior.path("unit").asText()).isNotBlank();
            assertThat(prior.path("reason").asText()).isNotBlank();
        });
        assertThat(new Client(stack.address(), "unknown").api().get("/priors").status())
                .isEqualTo(401);
    }

    @Test
    void aRemovalANewTypeAndANewDemandAreBreaksButAnAdditionIsNot() throws IOException {
        String age = "'age': {'type': 'integer'}";
        Set<String> before = fish("{'properties': {" + age + "}}");
        assertThat(Contract.breaks(before, fish("{'properties': {" + age + ", 'sex': {'type': 'string'}}}")))
                .isEmpty();
        for (String changed : List.of("{'sex': {'type': 'string'}}", "{'age': {'type': 'string'}}")) {
            assertThat(Contract.breaks(before, fish("{'properties': " + changed + "}")))
                    .containsExactly("gone: schema Fish.age is integer");
        }
        assertThat(Contract.breaks(before, fish("{'required': ['age'], 'properties': {" + age + "}}")))
                .containsExactly("newly required age of schema Fish");
    }

    private static Set<String> fish(String schema) throws IOException {
        String document =
                "{'paths': {'/fish': {'put': {'requestBody': {'content': {'json': {'schema': {'$ref': '#/components/schemas/Fish'}}}}}}}, "
                        + "'components': {'schemas': {'Fish': " + schema + "}}}";
        return new Contract()
                .openApi(Api.JSON.readTree(document.replace('\'', '"')))
                .facts();
    }
}
