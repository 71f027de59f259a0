package org.scute.launcher;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.scute.launcher.client.Api;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "embargo", description = "Keep a file's records from other agencies until a day, or lift that.")
final class EmbargoCommand implements Callable<Integer> {
    @Mixin
    Remote remote;

    @Parameters(index = "0", paramLabel = "SUBMISSION")
    String submission;

    @Parameters(index = "1", paramLabel = "DAY", description = "Such as 2030-01-31; or none, to lift the embargo.")
    String day;

    @Override
    public Integer call() throws IOException {
        String change = Api.JSON
                .createObjectNode()
                .put("embargoUntil", day.equals("none") ? null : day)
                .toString();
        remote.show(
                remote.api().json("PATCH", "/submissions/" + Api.encode(submission), change),
                file -> file.hasNonNull("embargoUntil")
                        ? "Other agencies see none of its records before "
                                + file.path("embargoUntil").asText() + ". Results rest on it all the same."
                        : "Every agency may see its records.");
        return 0;
    }
}
