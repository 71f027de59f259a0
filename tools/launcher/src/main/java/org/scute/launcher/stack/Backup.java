package org.scute.launcher.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.scute.embedded.Database;
import org.scute.embedded.EmbeddedPostgres;
import org.scute.embedded.Folders;
import org.scute.embedded.StartFailure;
import org.scute.embedded.Supervisor;

/**
 * A data folder as one zip file: PostgreSQL's own online base backup, which holds all five databases at one instant,
 * and the folder's secrets. Kafka is left out, since a rebuild publishes everything again.
 */
public final class Backup {
    private static final String MARK = "scute-backup-1";
    private static final String CLUSTER = "postgres/data/";
    private static final Pattern LEFT_OUT = Pattern.compile(
            "postmaster\\.(pid|opts)|(pg_replslot|pg_stat_tmp|pg_dynshmem|pg_subtrans)/.+|.*pgsql_tmp.*|.*pg_internal\\.init.*");

    private Backup() {}

    /** Works whether or not the stack is running. The file appears only once it is whole. */
    public static void write(DataFolder data, Path file) throws IOException, SQLException {
        if (!Files.isDirectory(EmbeddedPostgres.cluster(data.path()))) {
            throw new StartFailure(
                    data.path()
                            + " holds no database. Give --data the folder that Scute runs on. Back up an outside PostgreSQL with its own tools.");
        }
        if (Files.exists(file)) {
            throw new StartFailure(file + " exists. Give the backup a new name.");
        }
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".part");
        try {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(MARK));
                add(zip, data.path(), EmbeddedPostgres.passwordFile(data.path()));
                add(zip, data.path(), data.adminTokenFile());
                addCluster(zip, data);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Unpacks a backup into a new or empty folder. */
    public static void restore(Path file, DataFolder data) throws IOException {
        if (!Folders.list(data.path()).isEmpty()) {
            throw new StartFailure(
                    data.path() + " is not empty. Restore into a new or empty folder, so that nothing is overwritten.");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry(MARK) == null) {
                throw new ZipException();
            }
            unpack(file, data);
        } catch (ZipException | NoSuchFileException e) {
            for (Path partial : Folders.list(data.path())) {
                Folders.delete(partial);
            }
            throw new StartFailure(file + " is not a whole backup of Scute. Give a file that ./scute backup wrote.");
        }
    }

    /** Read as a stream, because only then is each entry's checksum verified. */
    private static void unpack(Path file, DataFolder data) throws IOException {
        data.lock().close();
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path target = data.path().resolve(entry.getName()).normalize();
                if (!target.startsWith(data.path())) {
                    throw new ZipException();
                }
                Files.createDirectories(entry.isDirectory() ? target : target.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip, target);
                }
                Files.setPosixFilePermissions(
                        target, PosixFilePermissions.fromString(entry.isDirectory() ? "rwx------" : "rw-------"));
            }
        }
        Files.move(data.path().resolve(MARK), data.restoredMark());
    }

    private static void addCluster(ZipOutputStream zip, DataFolder data) throws IOException, SQLException {
        Path cluster = EmbeddedPostgres.cluster(data.path());
        Optional<Database> running = data.runningDatabase();
        if (running.isEmpty()) {
            FileChannel lock = lockStopped(data);
            try (lock) {
                // What a killed launcher left behind must not write during the copy.
                new Supervisor(data.path(), System.err::println).close();
                addTree(zip, data.path(), cluster, path -> true);
            }
            return;
        }
        Database database = running.get();
        Path log = cluster.resolve("pg_wal");
        try (Connection connection = database.connect("postgres");
                Statement sql = connection.createStatement()) {
            // The slot keeps the log that the copy will need, for as long as this connection lasts.
            sql.execute("select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
            sql.execute("select pg_backup_start('scute', true)");
            addTree(zip, data.path(), cluster, path -> !path.equals(log));
            ResultSet stopped = sql.executeQuery("select labelfile from pg_backup_stop(false)");
            stopped.next();
            zip.putNextEntry(new ZipEntry(CLUSTER + "backup_label"));
            zip.write(stopped.getString(1).getBytes(UTF_8));
            addTree(zip, data.path(), log, path -> true);
        }
    }

    private static FileChannel lockStopped(DataFolder data) throws IOException {
        try {
            return data.lock();
        } catch (StartFailure running) {
            throw new StartFailure("Scute runs on " + data.path()
                    + ", but its database does not answer. Try again in a minute, or stop Scute first.");
        }
    }

    private static void addTree(ZipOutputStream zip, Path root, Path path, Predicate<Path> wanted) throws IOException {
        String name = root.relativize(path).toString();
        if (!wanted.test(path)
                || (name.startsWith(CLUSTER)
                        && LEFT_OUT.matcher(name.substring(CLUSTER.length())).matches())) {
            return;
        }
        if (Files.isDirectory(path)) {
            zip.putNextEntry(new ZipEntry(name + "/"));
            for (Path inside : Folders.list(path)) {
                addTree(zip, root, inside, wanted);
            }
        } else {
            add(zip, root, path);
        }
    }

    /** Returns false for a file that is not there: the database drops files as it works, and its log says so. */
    private static boolean add(ZipOutputStream zip, Path root, Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            zip.putNextEntry(new ZipEntry(root.relativize(file).toString()));
            bytes.transferTo(zip);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }
}
