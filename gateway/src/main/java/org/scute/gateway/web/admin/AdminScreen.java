package org.scute.gateway.web.admin;

import java.util.List;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;

/** The frame that the admin's pages share. */
final class AdminScreen {
    private static final List<Link> PAGES = List.of(
            Link.to("Status", "/admin"),
            Link.to("Agencies", "/admin/agencies"),
            Link.to("Populations", "/admin/populations"),
            Link.to("Areas", "/admin/areas"),
            Link.to("Baselines", "/admin/baselines"),
            Link.to("Webhooks", "/admin/webhooks"),
            Link.to("Audit log", "/admin/audit"),
            Link.to("Dead letters", "/admin/dead-letters"));

    private AdminScreen() {}

    static Screen of(String title, String lead, Section... sections) {
        return Screen.of(title, lead, sections).with(PAGES);
    }

    static Field id(String example) {
        return Field.text("id", "Id", "Lower case and hyphens, such as " + example);
    }
}
