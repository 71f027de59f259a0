package org.scute.gateway.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.qute.Engine;
import io.quarkus.qute.RawString;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Admitted;
import org.scute.gateway.access.BrowserCookie;
import org.scute.gateway.access.Identity;
import org.scute.gateway.results.Documents;
import org.scute.gateway.web.view.Screen;
import org.scute.kit.db.Sha256;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;

/** Draws screens as pages of the app, or as documents that stand alone. */
@Singleton
public class Templates {
    static final String HTML = "text/html;charset=UTF-8";
    static final String POLICY_HEADER = "Content-Security-Policy";
    static final String LAST_NOTICE = "scute.last-notice";

    private final Engine engine;
    private final String version;
    private final String policy;
    private final String sharedStyles = asset("content.css") + asset("figures.css");
    private final String documentStyles = sharedStyles + asset("report.css");
    private final String assetsTag = Sha256.of(sharedStyles + asset("app.css") + asset("app.js") + asset("map.js"))
            .substring(0, 8);

    Templates(
            Engine engine,
            @ConfigProperty(name = "quarkus.application.version") String version,
            @ConfigProperty(name = "scute.map.tiles") Optional<String> tiles) {
        this.engine = engine;
        this.version = version;
        this.policy = "default-src 'self'; img-src 'self' data:"
                + tiles.filter(url -> url.startsWith("http"))
                        .map(url -> " "
                                + url.replaceFirst("^(https?://[^/]+).*", "$1").replace("{s}", "*"))
                        .orElse("")
                + "; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }

    /** What surrounds every page. */
    public record Frame(
            @Nullable String agency,
            String role,
            List<Tab> tabs,
            String path,
            String forgeryToken,
            long lastNotice,
            String version,
            String assetsTag) {}

    public record Tab(String text, String href, boolean current) {}

    String policy() {
        return policy;
    }

    String page(Screen screen, RoutingContext call) {
        Identity who = Admitted.of(call);
        Frame frame = new Frame(
                who == null ? null : who.agency(),
                who == null ? "" : Json.name(who.role()),
                who == null ? List.of() : tabs(who.role(), call.request().path()),
                call.request().path(),
                who == null ? "" : BrowserCookie.forgeryToken(call),
                call.get(LAST_NOTICE, 0L),
                version,
                assetsTag);
        return engine.getTemplate("page")
                .data("screen", screen)
                .data("frame", frame)
                .render();
    }

    /** One file that needs nothing else, and runs no script. */
    public Response document(Screen screen) {
        return Documents.response(documentText(screen));
    }

    public String documentText(Screen screen) {
        return engine.getTemplate("report")
                .data("screen", screen)
                .data("styles", new RawString(documentStyles))
                .render();
    }

    private static List<Tab> tabs(Role role, String path) {
        List<Tab> tabs = new ArrayList<>();
        tabs.add(new Tab("Populations", "/", path.equals("/") || path.startsWith("/populations")));
        BiConsumer<String, String> add = (text, href) -> tabs.add(new Tab(text, href, path.startsWith(href)));
        add.accept("Genetics", "/genetics");
        add.accept("Fish", "/fish");
        add.accept("Files", "/files");
        if (role.covers(Role.SUBMITTER)) {
            add.accept("Send data", "/send");
        }
        if (role.covers(Role.ADMIN)) {
            add.accept("Admin", "/admin");
        }
        return tabs;
    }

    private static String asset(String name) {
        try (InputStream in = Templates.class.getResourceAsStream("/META-INF/resources/assets/" + name)) {
            return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
