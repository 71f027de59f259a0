package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cookies, forgery protection and the content security policy, with no browser. */
class WebAccessTest {
    private final Client admin = SharedStack.get().admin();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @Test
    void theCookieIsHiddenFromScriptsAndOtherSitesAndIsNoApiToken() throws Exception {
        String plain = header(post("/sign-in", "token=" + admin.token()), "Set-Cookie");
        assertThat(plain)
                .containsIgnoringCase("; HttpOnly")
                .contains("; SameSite=Lax")
                .doesNotContain("; Secure", admin.token());
        assertThat(header(post("/sign-in", "token=" + admin.token(), "X-Forwarded-Proto", "https"), "Set-Cookie"))
                .contains("; Secure");
        assertThat(get("/api/v1/me", session(admin)).statusCode()).isEqualTo(401);
        assertThat(post("/sign-in", "token=wrong").headers().firstValue("Set-Cookie"))
                .isEmpty();
    }

    @Test
    void aWriteNeedsItsOwnSessionsTokenAndOrigin() throws Exception {
        String cookie = session(admin);
        String agency = Client.fresh("agency");
        String form = "name=North&id=" + agency;
        String token = forgeryToken(cookie);
        assertThat(List.of(
                        post("/admin/agencies", form, "Cookie", cookie),
                        post(
                                "/admin/agencies",
                                form,
                                "Cookie",
                                cookie,
                                "Scute-Forgery-Token",
                                forgeryToken(session(admin))),
                        post(
                                "/admin/agencies",
                                form,
                                "Cookie",
                                cookie,
                                "Scute-Forgery-Token",
                                token,
                                "Origin",
                                "https://other.example"),
                        post("/sign-in", "token=" + admin.token(), "Sec-Fetch-Site", "cross-site")))
                .extracting(HttpResponse::statusCode)
                .containsOnly(403);
        assertThat(admin.api().get("/agencies/" + agency).status()).isEqualTo(404);

        post(
                "/admin/agencies",
                form,
                "Cookie",
                cookie,
                "Scute-Forgery-Token",
                token,
                "Origin",
                admin.address().toString());
        assertThat(admin.get("/agencies/" + agency).path("name").asText()).isEqualTo("North");

        post("/sign-out", "", "Cookie", cookie, "Scute-Forgery-Token", token);
        assertThat(header(get("/", cookie), "Location")).isEqualTo("/sign-in");
    }

    @Test
    void theSendingFormIsReadOnlyInASessionAndWithinItsLimit() throws Exception {
        String cookie = session(admin);
        HttpRequest.Builder form = HttpRequest.newBuilder(admin.address().resolve("/send"))
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofString(ProtocolTest.formWithHeader(70_000)));
        assertThat(header(Client.send(form), "Location")).startsWith("/sign-in");

        HttpResponse<String> answer =
                Client.send(form.headers("Cookie", cookie, "Scute-Forgery-Token", forgeryToken(cookie)));
        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("64 KiB");
    }

    @Test
    void pagesAllowNoInlineScript() throws Exception {
        String cookie = session(admin);
        for (String path : List.of("/", "/sign-in", "/send", "/populations/black-lake", "/no-such-page")) {
            HttpResponse<String> page = get(path, cookie);
            assertThat(header(page, "Content-Security-Policy"))
                    .as(path)
                    .contains("default-src 'self'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe", "script-src");
            assertThat(page.body())
                    .as(path)
                    .contains("<main")
                    .doesNotContainPattern("<script(?![^>]* src=)| on\\w+=\"| style=");
        }
    }

    @Test
    void rolesHoldOnPagesAsInTheApi() throws Exception {
        Client member = admin.member("viewer");
        String viewer = session(member);
        String file = admin.get("/submissions?population=black-lake")
                .at("/items/0/id")
                .asText();
        for (String path : List.of(
                "/send",
                "/admin",
                "/admin/agencies/admin",
                "/admin/populations/black-lake",
                "/admin/webhooks",
                "/download/submissions/" + file + "/file")) {
            assertThat(get(path, viewer).statusCode()).as(path).isEqualTo(403);
            assertThat(header(get(path, "none=0"), "Location")).as(path).startsWith("/sign-in?next=");
        }
        assertThat(get("/live", "none=0").statusCode()).isEqualTo(303);
        assertThat(post(
                                "/admin/agencies/admin/tokens",
                                "role=admin",
                                "Cookie",
                                viewer,
                                "Scute-Forgery-Token",
                                forgeryToken(viewer))
                        .statusCode())
                .isEqualTo(403);
        assertThat(member.call("POST", "/sign-in-links", "{}").status()).isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({"/fish, /fish", "//other.example, /", "https://other.example, /", "/%5Cother.example, /"})
    void signingInLeadsOnlyToScutesOwnPages(String next, String expected) throws Exception {
        assertThat(header(post("/sign-in", "token=" + admin.token() + "&next=" + next), "Location"))
                .isEqualTo(expected);
    }

    @Test
    void theProviderIsAskedToCheckWhoIsThereEveryTime() throws Exception {
        assertThat(header(get("/sign-in/provider", "none=0"), "Location")).contains("prompt=login");
    }

    @Test
    void behindAProxyTheProviderSendsTheBrowserBackToTheProxy() throws Exception {
        HttpResponse<String> sent =
                Client.send(HttpRequest.newBuilder(admin.address().resolve("/sign-in/provider"))
                        .header("X-Forwarded-Proto", "https")
                        .header("X-Forwarded-Host", "scute.example.org:8443"));
        assertThat(URLDecoder.decode(header(sent, "Location"), UTF_8))
                .contains("redirect_uri=https://scute.example.org:8443/sign-in/provider");
    }

    @Test
    void lookingAtASignInLinkDoesNotUseItUp() throws Exception {
        String link = admin.ok("POST", "/sign-in-links", "{}").path("path").asText();
        HttpResponse<String> look =
                Client.send(HttpRequest.newBuilder(admin.address().resolve(link))
                        .method("HEAD", HttpRequest.BodyPublishers.noBody()));
        assertThat(look.headers().firstValue("Set-Cookie")).isEmpty();
        assertThat(List.of(
                        look.statusCode(),
                        get(link, "none=0").statusCode(),
                        get(link, "none=0").statusCode()))
                .containsExactly(200, 303, 410);
    }

    private String session(Client client) throws Exception {
        return header(post("/sign-in", "token=" + client.token()), "Set-Cookie").replaceFirst(";.*", "");
    }

    private String forgeryToken(String cookie) throws Exception {
        return get("/files", cookie).body().replaceFirst("(?s).*name=\"forgery-token\" content=\"(\\w+)\".*", "$1");
    }

    private HttpResponse<String> get(String path, String cookie) throws Exception {
        return http.send(
                HttpRequest.newBuilder(admin.address().resolve(path))
                        .header("Cookie", cookie)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> post(String path, String form, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(admin.address().resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form));
        return http.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static String header(HttpResponse<String> response, String name) {
        return response.headers().firstValue(name).orElseThrow();
    }
}
