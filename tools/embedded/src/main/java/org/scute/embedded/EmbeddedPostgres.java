package org.scute.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** PostgreSQL with every commit flushed to disk, on loopback only, behind a password. */
public final class EmbeddedPostgres {
    public static final String USER = "scute";

    static final String NAME = "postgres";

    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + Ports.LOOPBACK,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "max_connections=200",
            "shared_buffers=96MB",
            "max_wal_size=256MB",
            "log_parameter_max_length=0",
            "log_error_verbosity=terse",
            "log_checkpoints=off");

    private EmbeddedPostgres() {}

    /** The folder of the database files under a data folder. */
    public static Path cluster(Path folder) {
        return folder.resolve("postgres/data");
    }

    public static Path passwordFile(Path folder) {
        return folder.resolve("postgres/password");
    }

    /** Starts it, creating its files under {@code folder} the first time, and waits until it answers. */
    public static Database start(Supervisor supervisor, Path folder) throws IOException, InterruptedException {
        Path home = Files.createDirectories(folder.resolve("postgres"));
        Path bin = PostgresBinaries.unpackUnder(home).resolve("bin");
        Database database = new Database(Ports.LOOPBACK, Ports.free(), USER, Secrets.keptIn(passwordFile(folder)));
        List<String> prefix = Unprivileged.prefixFor(home);
        if (!Files.isDirectory(cluster(folder))) {
            initialise(prefix, bin, folder);
        }
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(
                bin.resolve("postgres").toString(),
                "-D",
                cluster(folder).toString(),
                "-p",
                Integer.toString(database.port())));
        SETTINGS.forEach(setting -> command.addAll(List.of("-c", setting)));
        // After a reboot the old lock may name some other process. The supervisor has stopped any real owner.
        Files.deleteIfExists(cluster(folder).resolve("postmaster.pid"));
        supervisor
                .start(NAME, inPlainLocale(command, home), Probe.postgres(database.port()))
                .awaitReady(database::answers);
        return database;
    }

    private static void initialise(List<String> prefix, Path bin, Path folder)
            throws IOException, InterruptedException {
        Path draft = folder.resolve("postgres/initialising");
        Folders.delete(draft);
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(
                bin.resolve("initdb").toString(),
                "-D",
                draft.toString(),
                "--username=" + USER,
                "--auth=scram-sha-256",
                "--pwfile=" + passwordFile(folder),
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums"));
        Process initdb = inPlainLocale(command, folder.resolve("postgres"))
                .redirectErrorStream(true)
                .start();
        String output = new String(initdb.getInputStream().readAllBytes(), UTF_8);
        if (initdb.waitFor() != 0) {
            throw new StartFailure("PostgreSQL could not create its files:\n" + output);
        }
        Files.move(draft, cluster(folder), StandardCopyOption.ATOMIC_MOVE);
    }

    private static ProcessBuilder inPlainLocale(List<String> command, Path directory) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("SCUTE_"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }
}
