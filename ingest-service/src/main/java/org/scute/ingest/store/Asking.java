package org.scute.ingest.store;

import java.io.IOException;
import java.util.List;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.BadRows;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.numerics.Refusal;

/** Reads a file for its sender: a refusal carries every question that the reading raised. */
public final class Asking {
    private Asking() {}

    static <R> Report read(FileKind<R, ?> kind, Source source, Tally tally, Sink<R> sink) throws IOException {
        try {
            return kind.read(source, tally, sink);
        } catch (Refusal refused) {
            if (refused.pastLimit() || !tally.questions().areOpen()) {
                throw refused;
            }
            throw new ProblemException(Problem.of(refused).asking(open(tally)));
        } catch (BadRows refused) {
            if (open(tally).isEmpty()) {
                throw refused;
            }
            throw new ProblemException(problem(refused).asking(open(tally)).coded("bad-rows", null));
        }
    }

    static List<Problem.OpenQuestion> open(Tally tally) {
        return tally.questions().all().stream()
                .map(each -> new Problem.OpenQuestion(
                        each.code(),
                        each.option(),
                        each.column(),
                        each.text(),
                        each.choices(),
                        each.samples(),
                        each.likeliest()))
                .toList();
    }

    public static Problem problem(BadRows refused) {
        return Problem.of(
                422,
                String.valueOf(refused.getMessage()),
                refused.faults().stream()
                        .map(fault -> new Problem.RowError(fault.row(), fault.column(), fault.message()))
                        .toList());
    }
}
