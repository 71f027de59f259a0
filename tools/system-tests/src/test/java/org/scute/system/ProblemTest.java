package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.launcher.client.Api;

/** Bad requests get a problem that names the cause. */
class ProblemTest {
    private final Client admin = SharedStack.get().admin();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PUT    | /populations/p                | {'name': 'x', 'designatableUnit': '6', 'colour': 1}      | 422 | colour is not a known field
            PUT    | /populations/p                | {'designatableUnit': '6'}                                | 422 | name is missing
            PUT    | /populations/p                | {'name': 'x'}                                            | 422 | designatableUnit
            PUT    | /populations/p                | {'name': 'x', 'designatableUnit': '6', 'model': 'big'}   | 422 | stage, age, nursery
            PUT    | /populations/p                | {'name': 'x', 'designatableUnit': '6', 'adults': 1e999}  | 422 | adults has the wrong form
            PUT    | /populations/p                | {'name': 'x', 'designatableUnit': '6', 'startYear': 1.5} | 422 | a whole number
            PUT    | /populations/p                | {'name': 'x', 'latitude': 30, 'longitude': -110, 'status': 'threatened'} | 422 | growth
            PUT    | /populations/p                | {'name': 'x',                                            | 400 | not valid JSON
            PUT    | /populations/p                | ``                                                       | 422 | no body
            PUT    | /populations/p                | null                                                     | 422 | no body
            PUT    | /populations/p%20q            | {'name': 'x', 'designatableUnit': '6'}                   | 422 | The id of the population
            PUT    | /areas/a                      | {'parent': 'a'}                                          | 422 | inside itself
            PUT    | /agencies/a                   | {'name': ' '}                                            | 422 | name
            POST   | /agencies/admin/tokens        | {'role': 'king'}                                         | 422 | viewer, submitter, admin
            POST   | /analyses/schnabel            | {'occasions': [null]}                                    | 422 | occasions[0]
            POST   | /analyses/schnabel            | ``                                                       | 422 | no body
            POST   | /analyses/matrix              | {'matrix': [[1, null]]}                                  | 422 | matrix[0]
            POST   | /analyses/astrology           | {}                                                       | 404 | schnabel
            POST   | /submissions                  | year                                                     | 422 | kind is missing
            POST   | /submissions?kind=captures    | year                                                     | 422 | population or area
            POST   | /submissions?kind=captures&population=nowhere          | year                            | 404 | nowhere
            POST   | /submissions?kind=captures&population=unit-6&dryrun=1  | year                            | 422 | dryRun
            POST   | /submissions?kind=captures&population=unit-6           | ``                              | 422 | empty
            GET    | /populations/nowhere/forecast | ``                                                       | 404 | not computed
            GET    | /populations?limit=0          | ``                                                       | 422 | limit
            GET    | /populations/a%00b            | ``                                                       | 422 | NUL
            GET    | /fish/9.85121E+14             | ``                                                       | 422 | rounded
            GET    | /nothing                      | ``                                                       | 404 | no such route
            POST   | /populations/unit-6           | ``                                                       | 405 | GET and PUT
            """)
    void namesTheCause(String method, String path, String body, int status, String words) {
        Api.Answer answer = admin.call(method, path, body);
        assertThat(answer.json().path("detail").asText()).contains(words);
        assertThat(List.of(answer.status(), answer.json().path("status").asInt()))
                .containsOnly(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PUT | /populations/p       | {'name': 'x', 'designatableUnit': '6', 'colour': 1} | unknown-field | colour
            PUT | /populations/p       | {'designatableUnit': '6'}                           | missing-field | name
            PUT | /populations/p       | {'name': 'x', 'designatableUnit': '6', 'k': 9}      | out-of-range  | k
            PUT | /populations/p       | {'name': 'x', 'designatableUnit': '99'}             | invalid-field | designatableUnit
            PUT | /populations/p%20q   | {'name': 'x', 'designatableUnit': '6'}              | invalid-id    | id
            GET | /populations/nowhere | ``                                                  | not-found     | ``
            GET | /nothing             | ``                                                  | no-such-route | ``
            """)
    void carriesACodeAndItsField(String method, String path, String body, String code, String field) {
        JsonNode problem = admin.call(method, path, body).json();
        assertThat(problem.path("code").asText()).isEqualTo(code);
        assertThat(problem.path("field").asText("")).isEqualTo(field);
    }

    @Test
    void aBodyPastItsLimitIsRefused() {
        Api.Answer answer = admin.call("PUT", "/populations/p", "{'name': '" + "x".repeat(2 << 20) + "'}");
        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.json().path("detail").asText()).contains("1 MB");
    }
}
