package org.scute.system;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.launcher.client.Api;

/** Requests that HTTP allows, though Scute's own client does not make them. */
class ProtocolTest {
    private static final String DRY_RUN = "kind=captures&population=unit-6&dryRun=true";
    private static final String FILE = "year,notes\n2020,none\n";

    private final Client admin = SharedStack.get().admin();

    @ParameterizedTest
    @CsvSource({"4000, 200", "4001, 413"})
    void anOptionMayHaveItsFourThousandCharactersInTheQueryAndInAForm(int length, int status) {
        // Each of these takes nine bytes in a query.
        String header = "魚".repeat(length - "notes:".length());
        String option = "notes:" + header;
        String file = "year," + header + "\n2020,none\n";
        Api.Answer inQuery = admin.send(DRY_RUN + "&columns=" + Api.encode(option), file);
        String part = "--edge\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        HttpResponse<String> inForm = Client.send(admin.request("/api/v1/submissions?" + DRY_RUN)
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(BodyPublishers.ofString(part.formatted("\"columns\"", option)
                        + part.formatted("\"file\"; filename=\"a.csv\"", file) + "--edge--\r\n")));

        assertThat(inQuery.status()).as(inQuery.json().toString()).isEqualTo(status);
        assertThat(inForm.statusCode()).as(inForm.body()).isEqualTo(status);
        if (status == 413) {
            assertThat(inQuery.json().path("detail").asText()).contains("The length of columns");
            assertThat(inForm.body()).contains("The length of columns");
        }
    }

    @ParameterizedTest
    @CsvSource({"60000, 200", "70000, 413"})
    void theHeadersOfAFormsPartsHaveALimit(int length, int status) {
        HttpResponse<String> answer = Client.send(admin.request("/api/v1/submissions?" + DRY_RUN)
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(BodyPublishers.ofString(formWithHeader(length))));
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        assertThat(answer.body().contains("64 KiB")).isEqualTo(status == 413);
    }

    static String formWithHeader(int length) {
        return "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\nNote: %s\r\n\r\n%s\r\n--edge--\r\n"
                .formatted("x".repeat(length), FILE);
    }

    /** Netty's compressor remembers each request until it is answered, and at most 128 of them. */
    @ParameterizedTest
    @CsvSource({"100, true", "300, false"})
    @Timeout(180)
    void onlySoManyRequestsMayWaitOnOneConnection(int requests, boolean allAnswered) throws IOException {
        String request = "GET /sign-in HTTP/1.1\r\nHost: scute\r\nConnection: %s\r\n\r\n";
        var answers = new ByteArrayOutputStream();
        try (Socket socket =
                new Socket(admin.address().getHost(), admin.address().getPort())) {
            socket.getOutputStream()
                    .write((request.formatted("keep-alive").repeat(requests - 1) + request.formatted("close"))
                            .getBytes(US_ASCII));
            socket.getInputStream().transferTo(answers);
        } catch (SocketException reset) {
            // The answers so far are counted.
        }
        int answered = answers.toString(US_ASCII).split("HTTP/1.1 200", -1).length - 1;
        assertThat(answered == requests).as("%s answered", answered).isEqualTo(allAnswered);
    }

    @Test
    void aSemicolonStaysInAFilesName() {
        assertThat(admin.send(DRY_RUN + "&filename=spring;2020.csv", FILE)
                        .orFail()
                        .json()
                        .path("filename")
                        .asText())
                .isEqualTo("spring;2020.csv");
    }

    @Test
    @Timeout(180)
    void aLargeUploadThatOffersHttp2IsAnswered() throws Exception {
        String file = "year,notes\n" + ("2020," + "x".repeat(1000) + "\n").repeat(1400);
        HttpResponse<String> answer = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_2)
                .build()
                .send(
                        admin.request("/api/v1/submissions?" + DRY_RUN)
                                .expectContinue(true)
                                .POST(BodyPublishers.ofString(file))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_1_1);
        assertThat(Api.JSON.readTree(answer.body()).path("rows").asInt())
                .as(answer.body())
                .isEqualTo(1400);
    }

    @ParameterizedTest
    @CsvSource({
        "status, 200",
        "me, 200",
        "populations, 200",
        "submissions, 200",
        "templates/captures, 200",
        "populations/black-lake/forecast?format=csv, 200",
        "populations/nowhere, 404"
    })
    void headAnswersAsGetDoes(String path, int status) {
        HttpResponse<String> head =
                Client.send(admin.request("/api/v1/" + path).method("HEAD", BodyPublishers.noBody()));
        assertThat(head.statusCode()).isEqualTo(status);
        assertThat(head.headers().firstValue("Content-Type"))
                .isEqualTo(
                        Client.send(admin.request("/api/v1/" + path)).headers().firstValue("Content-Type"));
    }
}
