package org.scute.kit.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scute.events.Destination;
import org.scute.events.Holdings;
import org.scute.events.Kind;

class LaterKindsTest {
    private static final Holdings HELD = new Holdings(
            Destination.population("river"),
            List.of(
                    new Holdings.Held("a", Kind.CAPTURES, "dnr", null, false),
                    new Holdings.Held("b", Kind.HARVEST, "dnr", null, true)));

    @Test
    void theFirstReleaseMeetsNoKindThatItLacks() {
        JsonNode written = Json.read(Json.bytes(HELD), JsonNode.class);
        assertThat(written.path("submissions").findValuesAsText("kind")).containsExactly("captures");
        assertThat(Json.read(Json.bytes(HELD), Holdings.class)).isEqualTo(HELD);
    }

    @Test
    void aFileOfAnUnknownKindIsPassedOver() {
        assertThat(Json.read(Json.text(HELD).replace("harvest", "eggs"), Holdings.class)
                        .submissions())
                .containsExactly(HELD.submissions().get(0));
    }
}
