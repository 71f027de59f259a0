package org.scute.genetics.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scute.events.Area;
import org.scute.genetics.area.AreaRules;
import org.scute.kit.json.Json;

class AreaFilesTest {
    /** Results are stored under the digest of this form, and so are the inputs of work that an upgrade interrupts. */
    @Test
    void anAreaWithNoHarvestKeepsTheFormThatTheReleasesStored() {
        var files = new AreaFiles(
                "bay", AreaRules.of(Json.read("{}", Area.AreaSettings.class)), List.of(), List.of(), List.of());
        String stored = Json.text(files);

        assertThat(Json.read(stored, JsonNode.class).fieldNames())
                .toIterable()
                .containsExactly("area", "rules", "members", "baselines");
        assertThat(Json.read(stored, AreaFiles.class)).isEqualTo(files);
    }
}
