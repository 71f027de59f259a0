package org.scute.launcher.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.scute.embedded.Database;
import org.scute.embedded.EmbeddedPostgres;
import org.scute.embedded.Ports;
import org.scute.embedded.Secrets;
import org.scute.embedded.StartFailure;

/** The folder that holds everything Scute stores. */
public record DataFolder(Path path) {
    private static final int SHORTEST_TOKEN = 8;

    public DataFolder {
        path = path.toAbsolutePath().normalize();
    }

    /** Takes the folder for this process, until the answer is closed or the process ends. */
    public FileChannel lock() throws IOException {
        if (!Files.exists(path)) {
            Files.createDirectories(path);
            // Others may pass through but not list: as root, PostgreSQL may have to run as another user.
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx--x--x"));
        }
        FileChannel channel =
                FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new StartFailure("Scute is already running on " + path + ". Stop it first, or give another --data.");
        }
        for (String name : List.of("logs", "run", "tmp")) {
            Files.setPosixFilePermissions(
                    Files.createDirectories(path.resolve(name)), PosixFilePermissions.fromString("rwx------"));
        }
        return channel;
    }

    public Path adminTokenFile() {
        return path.resolve("admin-token");
    }

    /** {@code SCUTE_ADMIN_TOKEN}, or the one that is kept here, made on first use. */
    public String adminToken() throws IOException {
        String given = System.getenv("SCUTE_ADMIN_TOKEN");
        if (given == null || given.isBlank()) {
            return Secrets.keptIn(adminTokenFile());
        }
        if (given.strip().length() < SHORTEST_TOKEN) {
            System.err.println("SCUTE_ADMIN_TOKEN is short enough to guess. Use a long random one on a real server.");
        }
        return given.strip();
    }

    /** Holds the gateway's address while the stack runs. */
    public Path addressFile() {
        return path.resolve("run/address");
    }

    /** Holds PostgreSQL's port while the stack runs. */
    public Path databasePortFile() {
        return path.resolve("run/postgres-port");
    }

    /** The embedded PostgreSQL. A crash leaves the port's file behind, so only an answer shows that the server runs. */
    public Optional<Database> runningDatabase() throws IOException {
        String port = Files.exists(databasePortFile()) ? Files.readString(databasePortFile()) : "";
        if (!port.matches("\\d{1,5}")) {
            return Optional.empty();
        }
        String password = Secrets.keptIn(EmbeddedPostgres.passwordFile(path));
        return Optional.of(new Database(Ports.LOOPBACK, Integer.parseInt(port), EmbeddedPostgres.USER, password))
                .filter(Database::answers);
    }

    /** Present from a restore until the results have been rebuilt. */
    public Path restoredMark() {
        return path.resolve("restored");
    }
}
