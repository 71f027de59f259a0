package org.scute.launcher;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Failure;
import org.scute.launcher.client.ReviewText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that adopt an assessment, and read one. */
final class AdoptionCommands {
    private AdoptionCommands() {}

    @Command(
            name = "adopt",
            description = "Adopt a version of the forecast, or a run. It never changes afterwards. For admins.")
    static final class Adopt extends DecisionCommands.OnPopulation {
        @Option(names = "--at", paramLabel = "VERSION", description = "The version to adopt.")
        @Nullable
        Integer version;

        @Option(names = "--run", paramLabel = "RUN", description = "Or the run to adopt.")
        @Nullable
        String run;

        @Option(names = "--note", required = true, description = "Who approved it, or why.")
        String note;

        @Override
        public Integer call() throws IOException {
            if ((version == null) == (run == null)) {
                throw new Failure(Failure.USAGE, "Say what to adopt: give --at VERSION or --run RUN, but not both.");
            }
            String request = Api.JSON
                    .createObjectNode()
                    .put("version", version)
                    .put("run", run)
                    .put("note", note)
                    .toString();
            remote.show(remote.api().json("POST", path("assessments"), request), ReviewText::assessment);
            return 0;
        }
    }

    @Command(
            name = "assessments",
            description = "List the adopted assessments; or show one, and whether today's forecast has left it.")
    static final class Assessments extends DecisionCommands.OnPopulation {
        @Parameters(index = "1", arity = "0..1", paramLabel = "ASSESSMENT")
        @Nullable
        Integer id;

        @Override
        public Integer call() throws IOException {
            remote.show(
                    get(id == null ? "assessments?limit=1000" : "assessments/" + id),
                    id == null ? ReviewText::assessments : ReviewText::assessment);
            return 0;
        }
    }

    @Command(
            name = "bundle",
            description = "Save an assessment as a zip for a reviewer, with the records that you may see.")
    static final class Bundle extends DecisionCommands.OnPopulation {
        @Parameters(index = "1", paramLabel = "ASSESSMENT")
        int id;

        @Option(names = "--out", paramLabel = "FILE", description = "Default: POPULATION-assessment-N.zip.")
        @Nullable
        Path out;

        @Override
        public Integer call() throws Exception {
            return DownloadCommands.save(
                    remote,
                    path("assessments/" + id + "/bundle"),
                    out != null ? out : Path.of(Api.encode(population) + "-assessment-" + id + ".zip"));
        }
    }
}
