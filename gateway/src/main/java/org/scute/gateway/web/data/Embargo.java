package org.scute.gateway.web.data;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Role;

/** The embargo on a file's records, as its page tells of it. */
record Embargo(String agency, @Nullable LocalDate embargoUntil) {
    boolean keepsFrom(Caller caller) {
        return caller.isKeptFrom(agency, embargoUntil);
    }

    List<Section> sections(String id, Caller caller, @Nullable Form refused) {
        if (caller.owns(agency) && caller.role().covers(Role.SUBMITTER)) {
            return List.of(Section.of(
                    "embargo",
                    "Embargo",
                    Text.plain("Leave the day blank to let every agency see the records."),
                    refused != null
                            ? refused
                            : form(id).filled(new Typed(Map.of("embargoUntil", Objects.toString(embargoUntil, ""))))));
        }
        return keepsFrom(caller)
                ? List.of(Section.of(
                        "embargo",
                        "Embargo",
                        Text.plain(
                                "The records are under embargo until %s. Ask %s for them. Results rest on them all the same."
                                        .formatted(embargoUntil, agency))))
                : List.of();
    }

    static Form form(String id) {
        return Form.post(Services.path("/files/%s/embargo", id), "Save the embargo", List.of(SendingForm.EMBARGO));
    }
}
