package org.scute.kit.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.logging.Log;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Refusal;

/** Turns every exception into a problem. */
public class Problems {
    public static final Problem DISK_FULL = Problem.of(
            507,
            "The server's disk is full, or nearly so, and nothing was stored. Ask its operator to free some space, then send again.");

    private static final String DISK_FULL_STATE = "53100";
    private static final String READ_ONLY_STATE = "25006";

    @ServerExceptionMapper(priority = Priorities.USER - 1)
    public Response mismatch(MismatchedInputException fault) {
        return of(fault).response();
    }

    @ServerExceptionMapper
    public Response any(Throwable fault) {
        return of(fault).response();
    }

    public static Problem of(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            Problem known = known(cause);
            if (known != null) {
                return known;
            }
        }
        if (fault instanceof WebApplicationException refused) {
            int status = refused.getResponse().getStatus();
            Problem problem = Problem.of(status, advice(status));
            return status == 404 ? problem.coded(Problem.NO_ROUTE, null) : problem;
        }
        Log.error("A request failed", fault);
        return Problem.of(
                500, "Scute failed on this request, and stored nothing. Its operator will find the cause in the log.");
    }

    private static @Nullable Problem known(Throwable cause) {
        if (cause instanceof ProblemException problem) {
            return problem.problem();
        }
        if (cause instanceof Refusal refusal) {
            return Problem.of(refusal);
        }
        if (cause instanceof JsonProcessingException json && !(cause.getCause() instanceof Refusal)) {
            return JsonFaults.explain(json);
        }
        if (String.valueOf(cause.getMessage()).contains("No space left on device")
                || (cause instanceof SQLException sql && DISK_FULL_STATE.equals(sql.getSQLState()))) {
            return DISK_FULL;
        }
        if (cause instanceof SQLException sql
                && String.valueOf(sql.getSQLState()).equals("22021")) {
            return Problem.of(422, "The request holds a NUL character, which cannot be stored. Take it out.");
        }
        if (cause instanceof SQLException sql && READ_ONLY_STATE.equals(sql.getSQLState())) {
            return Problem.of(503, "The database is read-only, and nothing was stored. Tell Scute's operator.");
        }
        if (cause instanceof SQLException sql
                && (sql.getSQLState() == null || sql.getSQLState().matches("(08|53|57).*"))) {
            return Problem.of(503, "The database is not answering. Try again in a moment.");
        }
        return null;
    }

    private static String advice(int status) {
        return switch (status) {
            case 404 ->
                "There is no such route, or a parameter has the wrong form. /api/v1/openapi.json lists them all.";
            case 405 -> "This route does not take that method. /api/v1/openapi.json lists what it takes.";
            case 406 -> "This route cannot answer in the type that the Accept header asks for. Leave the header out.";
            case 415 -> "This route takes JSON. Send the header Content-Type: application/json.";
            default -> "The request cannot be read. Compare it with /api/v1/openapi.json.";
        };
    }
}
