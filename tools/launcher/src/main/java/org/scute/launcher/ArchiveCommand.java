package org.scute.launcher;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "archive",
        description =
                "Take a population, an area or a baseline off the lists. Nothing is erased, and saving it again brings it back. For admins.")
final class ArchiveCommand implements Callable<Integer> {
    @Mixin
    Remote remote;

    @Parameters(index = "0", paramLabel = "WHAT", description = "population, area or baseline.")
    String what;

    @Parameters(index = "1", paramLabel = "ID")
    String id;

    @Override
    public Integer call() throws IOException {
        if (!what.matches("population|area|baseline")) {
            throw new Failure(Failure.USAGE, what + " cannot be archived. Give population, area or baseline.");
        }
        remote.confirm(remote.api().json("DELETE", "/" + what + "s/" + Api.encode(id), ""), "Archived " + id + ".");
        return 0;
    }
}
