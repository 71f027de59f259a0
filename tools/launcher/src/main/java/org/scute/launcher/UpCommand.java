package org.scute.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Failure;
import org.scute.launcher.client.Waiting;
import org.scute.launcher.stack.DataFolder;
import org.scute.launcher.stack.Stack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Start Scute, and keep it running until Ctrl-C.")
class UpCommand implements Callable<Integer> {
    @Option(names = "--port", defaultValue = "8080", description = "The gateway's port (default: ${DEFAULT-VALUE}).")
    int port;

    @Option(
            names = "--host",
            defaultValue = "127.0.0.1",
            description = "The address that the gateway listens on (default: ${DEFAULT-VALUE}).")
    String host;

    @Mixin
    FolderOption data;

    @Override
    public Integer call() throws IOException, InterruptedException, SQLException {
        if (port < 1 || port > 65_535) {
            throw new Failure(Failure.USAGE, "--port is " + port + ". Give one from 1 to 65535.");
        }
        long started = System.nanoTime();
        DataFolder folder = data.folder();
        Stack stack = new Stack(Scute.home(), folder, System.out::println);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(stack)));
        String token = folder.adminToken();
        Api api = new Api(stack.start(host, port, token), token);
        System.out.println(
                "Started in " + Duration.ofNanos(System.nanoTime() - started).toSeconds() + " s");
        if (Files.exists(folder.restoredMark())) {
            rebuildRestored(api, folder);
        }
        whenReady(api);
        System.out.println("\nScute is ready at " + api.address());
        Api.Answer link = api.json("POST", "/sign-in-links", "{}");
        if (link.isSuccess()) {
            System.out.println("Sign in, once, with " + api.address()
                    + link.json().path("path").asText());
        }
        System.out.println("The admin token is "
                + (System.getenv("SCUTE_ADMIN_TOKEN") == null ? "in " + folder.adminTokenFile() : "SCUTE_ADMIN_TOKEN")
                + ". Ctrl-C stops everything.");
        new CountDownLatch(1).await();
        return 0;
    }

    /** A result that cannot be computed is no reason to withhold the others. */
    private static void rebuildRestored(Api api, DataFolder folder) throws IOException, InterruptedException {
        System.out.println("This folder was restored: rebuilding its results");
        try {
            String rebuilt = KeepCommands.Rebuild.describe(
                    api.json("POST", "/rebuild", "").orFail().json());
            Files.delete(folder.restoredMark());
            Waiting.until(api, () -> false);
            System.out.println(rebuilt);
        } catch (Failure e) {
            System.out.println("The rebuild is not finished. " + e.getMessage());
        }
    }

    /** What a command does between the start and the last lines. */
    void whenReady(Api api) throws IOException, InterruptedException {}

    private static void stop(Stack stack) {
        try {
            stack.close();
        } catch (IOException e) {
            Scute.report(e);
        }
    }
}
