package org.scute.launcher;

import java.nio.file.Path;
import org.scute.embedded.StartFailure;
import org.scute.launcher.client.Failure;
import org.scute.launcher.client.TextTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
        name = "scute",
        description = "Recovery forecasts for lake sturgeon.",
        mixinStandardHelpOptions = true,
        versionProvider = Scute.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:refused, or could not start",
            "2:wrong usage",
            "3:the server is not there or not ready",
            "4:the token is missing or does not allow it"
        },
        subcommands = {
            DemoCommand.class,
            UpCommand.class,
            SetCommand.class,
            SubmitCommand.class,
            EmbargoCommand.class,
            KindsCommand.class,
            ReadCommands.Populations.class,
            ReadCommands.Forecast.class,
            DecisionCommands.RuleTrial.class,
            DecisionCommands.AreaQuota.class,
            DecisionCommands.TrackRecord.class,
            DecisionCommands.SurveyPlan.class,
            DecisionCommands.SizeLimits.class,
            DecisionCommands.FurtherAnalyses.class,
            RunCommands.Run.class,
            RunCommands.Runs.class,
            RunCommands.Sensitivity.class,
            AdoptionCommands.Adopt.class,
            AdoptionCommands.Assessments.class,
            AdoptionCommands.Bundle.class,
            ArchiveCommand.class,
            ReadCommands.Analyse.class,
            DownloadCommands.Report.class,
            DownloadCommands.Export.class,
            ReadCommands.Status.class,
            KeepCommands.BackUp.class,
            KeepCommands.Restore.class,
            KeepCommands.Rebuild.class,
            KeepCommands.Thin.class
        })
public final class Scute {
    private Scute() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Scute " + Scute.class.getPackage().getImplementationVersion()};
        }
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Scute())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((fault, line, parsed) -> report(fault))
                .execute(arguments));
    }

    /** Says what went wrong, and returns the exit code. */
    static int report(Exception fault) {
        boolean worded = fault instanceof Failure || fault instanceof StartFailure;
        System.err.println("scute: " + TextTable.plain(worded ? String.valueOf(fault.getMessage()) : fault.toString()));
        return fault instanceof Failure failure ? failure.exitCode() : Failure.REFUSED;
    }

    static Path home() {
        return Path.of(System.getProperty("scute.home", ".")).toAbsolutePath().normalize();
    }
}
