package org.scute.gateway.web;

import jakarta.inject.Singleton;
import java.util.List;
import org.scute.gateway.operations.Operations;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;

/** Tells a page's reader which of its results cannot be computed. */
@Singleton
public class SetAside {
    private final Operations operations;

    SetAside(Operations operations) {
        this.operations = operations;
    }

    /** No section while all is well. */
    public List<Section> of(String id) {
        List<String> faults = operations.setAside(id);
        return faults.isEmpty()
                ? List.of()
                : List.of(Section.of(
                        "set-aside",
                        "",
                        Text.problem(
                                "Some results are out of date, and may not rest on the newest files or settings. Mend or withdraw what was changed last, or tell an admin."),
                        Notes.plain("What went wrong", faults)));
    }
}
