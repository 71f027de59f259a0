package org.scute.launcher.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.scute.embedded.Database;
import org.scute.embedded.EmbeddedPostgres;
import org.scute.embedded.Supervisor;

@Timeout(180)
class BackupTest {
    @Test
    void aFolderThatCrashedIsBackedUpWholeAndItsCopyStopsCleanlyUnderAnOpenConnection(@TempDir Path scratch)
            throws Exception {
        Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwx--x--x"));
        DataFolder crashed = new DataFolder(scratch.resolve("crashed"));
        crashed.lock().close();
        try (Supervisor supervisor = new Supervisor(crashed.path(), line -> {})) {
            Database database = EmbeddedPostgres.start(supervisor, crashed.path());
            Files.writeString(crashed.databasePortFile(), Integer.toString(database.port()));
            try (Connection connection = database.connect("postgres")) {
                connection.createStatement().execute("create table fish as select 41 as tag");
            }
            crash(crashed);
        }
        Path backup = scratch.resolve("backup.zip");
        Backup.write(crashed, backup);

        DataFolder restored = new DataFolder(scratch.resolve("restored"));
        Backup.restore(backup, restored);
        Connection open;
        try (Supervisor supervisor = new Supervisor(restored.path(), line -> {})) {
            open = EmbeddedPostgres.start(supervisor, restored.path()).connect("postgres");
            ResultSet fish = open.createStatement().executeQuery("select tag from fish");
            fish.next();
            assertThat(fish.getInt(1)).isEqualTo(41);
        }
        open.close();
        assertThat(Files.readString(restored.path().resolve("logs/postgres.log")))
                .containsSubsequence(
                        "automatic recovery in progress", "fast shutdown request", "database system is shut down");
    }

    private static void crash(DataFolder folder) throws Exception {
        String id = Files.readString(folder.path().resolve("run/postgres.pid")).split(" ")[0];
        ProcessHandle server = ProcessHandle.of(Long.parseLong(id)).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(server), server.children()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
    }
}
