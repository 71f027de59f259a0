package org.scute.launcher;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Failure;
import org.scute.launcher.client.TextTable;
import org.scute.launcher.stack.DataFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that calls a running Scute. On the server's own machine, none is needed. */
final class Remote {
    @Mixin
    FolderOption data;

    @Option(
            names = "--url",
            defaultValue = "${env:SCUTE_URL}",
            description = "The server (default: SCUTE_URL, or the one that runs on the data folder).")
    @Nullable
    String url;

    @Option(
            names = "--token",
            defaultValue = "${env:SCUTE_TOKEN}",
            description = "Your token (default: SCUTE_TOKEN; for the data folder's server, its admin token).")
    @Nullable
    String token;

    @Option(names = "--json", description = "Print JSON, for scripts.")
    boolean json;

    Api api() throws IOException {
        DataFolder folder = data.folder();
        String own = Files.isReadable(folder.addressFile()) ? Files.readString(folder.addressFile()) : null;
        String address = (url != null ? url : requireNonNullElse(own, "http://127.0.0.1:8080")).replaceFirst("/+$", "");
        if (!address.matches("https?://[\\w.:\\[\\]/-]+")) {
            throw new Failure(Failure.USAGE, "--url is not an address. Give one such as https://scute.example.org.");
        }
        String secret = token != null ? token : System.getenv("SCUTE_ADMIN_TOKEN");
        // The folder's token goes only to the folder's own server.
        if (secret == null && address.equals(own) && Files.isReadable(folder.adminTokenFile())) {
            secret = Files.readString(folder.adminTokenFile());
        }
        if (secret == null && url == null && own == null) {
            throw new Failure(
                    Failure.UNAVAILABLE,
                    "Scute is not running on " + folder.path()
                            + ". Start it with ./scute up, or give --data, or --url and --token.");
        }
        if (secret == null || !secret.strip().matches("[ -~]+")) {
            throw new Failure(Failure.NOT_ALLOWED, "There is no token. Set SCUTE_TOKEN, or give --token.");
        }
        return new Api(URI.create(address), secret.strip());
    }

    /** Prints an answer as JSON, a problem too, or as text; then fails if it was a problem. */
    void show(Api.Answer answer, Function<JsonNode, String> text) {
        if (json) {
            System.out.println(answer.json());
        } else if (answer.isSuccess()) {
            System.out.println(text.apply(answer.json()));
        }
        answer.orFail();
    }

    /** The same, for a request whose success has no body. */
    void confirm(Api.Answer answer, String done) {
        if (answer.isSuccess()) {
            System.out.println(json ? "{}" : TextTable.plain(done));
        } else {
            show(answer, problem -> "");
        }
    }
}
