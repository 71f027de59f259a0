package org.scute.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that save a file. */
final class DownloadCommands {
    private DownloadCommands() {}

    static int save(Remote remote, String path, Path file) throws Exception {
        boolean toScreen = file.toString().equals("-");
        remote.api()
                .download(path, () -> toScreen ? System.out : Files.newOutputStream(file))
                .ifPresent(System.err::println);
        if (!toScreen) {
            System.out.println(
                    remote.json
                            ? Api.JSON
                                    .createObjectNode()
                                    .put("file", file.toString())
                                    .toString()
                            : "Wrote " + file);
        }
        return 0;
    }

    @Command(name = "report", description = "Save a population's report: one page that stands alone, and prints well.")
    static final class Report implements Callable<Integer> {
        @Mixin
        Remote remote;

        @Parameters(paramLabel = "POPULATION")
        String population;

        @Option(names = "--at", paramLabel = "VERSION", description = "An earlier version of the forecast.")
        @Nullable
        Integer version;

        @Option(
                names = "--out",
                paramLabel = "FILE",
                description = "Default: POPULATION-report.html; - is standard output.")
        @Nullable
        Path out;

        @Override
        public Integer call() throws Exception {
            String id = Api.encode(population);
            return save(
                    remote,
                    "/populations/" + id + "/report" + (version == null ? "" : "?version=" + version),
                    out != null ? out : Path.of(id + "-report.html"));
        }
    }

    @Command(name = "export", description = "Save records or results for other tools.")
    static final class Export implements Callable<Integer> {
        private static final Map<String, String> ROUTES = Map.of(
                "submission",
                "/submissions/%s/records",
                "original",
                "/submissions/%s/file",
                "population",
                "/populations/%s/records",
                "area",
                "/areas/%s/records",
                "baseline",
                "/baselines/%s/records",
                "demography",
                "/populations/%s/demography",
                "forecast",
                "/populations/%s/forecast",
                "mixture",
                "/mixtures/%s",
                "template",
                "/templates/%s");

        @Mixin
        Remote remote;

        @Parameters(
                index = "0",
                paramLabel = "WHAT",
                description =
                        "The records of a submission, population, area or baseline; an original; a demography, forecast or mixture; or a template.")
        String what;

        @Parameters(index = "1", paramLabel = "ID", description = "Its id; for a template, the kind.")
        String id;

        @Option(
                names = "--format",
                defaultValue = "csv",
                description = "csv (the default), xlsx, genepop, rubias, inp or dwca.")
        String format;

        @Option(
                names = "--kind",
                defaultValue = "captures",
                description = "Which of a population's or an area's records (default: captures).")
        String kind;

        @Option(names = "--table", description = "One table of a result, such as adults.")
        @Nullable
        String table;

        @Option(names = "--out", paramLabel = "FILE", defaultValue = "-", description = "Default: standard output.")
        Path out;

        @Override
        public Integer call() throws Exception {
            String route = ROUTES.get(what);
            if (route == null) {
                throw new Failure(
                        Failure.USAGE,
                        what + " cannot be exported. Give one of: " + String.join(", ", new TreeSet<>(ROUTES.keySet()))
                                + ".");
            }
            return save(
                    remote,
                    String.format(Locale.ROOT, route, Api.encode(id)) + "?format=" + Api.encode(format) + "&kind="
                            + Api.encode(kind) + (table == null ? "" : "&table=" + Api.encode(table)),
                    out);
        }
    }
}
