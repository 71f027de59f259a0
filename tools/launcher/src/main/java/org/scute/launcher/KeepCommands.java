package org.scute.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Waiting;
import org.scute.launcher.stack.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands that keep the data safe. */
final class KeepCommands {
    private KeepCommands() {}

    @Command(name = "backup", description = "Write everything in a data folder to one file, also while Scute runs.")
    static final class BackUp implements Callable<Integer> {
        @Mixin
        FolderOption data;

        @Parameters(paramLabel = "FILE", arity = "0..1", description = "Default: scute-DATE-TIME.zip.")
        @Nullable
        Path file;

        @Override
        public Integer call() throws IOException, SQLException {
            Path target = file != null
                    ? file
                    : Path.of("scute-" + Instant.now().toString().replaceAll("[:-]|\\.\\d+", "") + ".zip");
            System.err.println("Backing up " + data.folder().path());
            Backup.write(data.folder(), target);
            System.out.println("Wrote " + target + " (" + (Files.size(target) >> 20)
                    + " MB). It holds exact places and the admin token: keep it private.");
            return 0;
        }
    }

    @Command(name = "restore", description = "Unpack a backup into a new or empty data folder.")
    static final class Restore implements Callable<Integer> {
        @Mixin
        FolderOption data;

        @Parameters(paramLabel = "FILE")
        Path file;

        @Override
        public Integer call() throws IOException {
            Backup.restore(file, data.folder());
            System.out.println("Restored into " + data.folder().path() + ". Start it with ./scute up and that --data.");
            return 0;
        }
    }

    @Command(
            name = "rebuild",
            description = "Compute every result again from the original files. The forecast history stays.")
    static final class Rebuild implements Callable<Integer> {
        @Mixin
        Remote remote;

        private static Api.Answer rebuild(Api api) throws InterruptedException {
            Api.Answer answer = api.json("POST", "/rebuild", "").orFail();
            Waiting.until(api, () -> false);
            return answer;
        }

        static String describe(JsonNode answer) {
            JsonNode kept = answer.path("keptAsStored");
            return "Rebuilt the results from " + answer.path("files") + " files."
                    + (kept.isEmpty()
                            ? ""
                            : " This release would refuse " + kept + "; their stored records were used.");
        }

        @Override
        public Integer call() throws IOException, InterruptedException {
            System.err.println("Reading every original again");
            remote.show(rebuild(remote.api()), Rebuild::describe);
            return 0;
        }
    }

    @Command(
            name = "thin",
            description =
                    "Delete the forecasts' old versions, for good. The first, the latest, the adopted and the last of each start year stay, as do all files.")
    static final class Thin implements Callable<Integer> {
        @Mixin
        Remote remote;

        @Parameters(paramLabel = "DAY", description = "Only versions issued before this day, such as 2026-01-01.")
        LocalDate before;

        @Override
        public Integer call() throws IOException {
            remote.show(
                    remote.api()
                            .json("POST", "/thin", "{\"before\": \"" + before + "\"}")
                            .orFail(),
                    answer -> "Deleted %s versions of the forecasts, and kept %s."
                            .formatted(answer.path("versionsDeleted"), answer.path("versionsKept")));
            return 0;
        }
    }
}
