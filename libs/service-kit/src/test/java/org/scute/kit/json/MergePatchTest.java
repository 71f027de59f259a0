package org.scute.kit.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class MergePatchTest {
    @Test
    void objectsMergeListsReplaceAndNullsRemove() {
        String own = "{'priors': {'a': 1, 'b': 2}, 'years': [1, 2], 'target': 5}";
        JsonNode target = json(own);

        assertThat(
                        MergePatch.apply(
                                target,
                                json(
                                        "{'priors': {'b': null, 'c': 3}, 'years': [3], 'target': null, 'rule': {'x': 1, 'y': null}}")))
                .isEqualTo(json("{'priors': {'a': 1, 'c': 3}, 'years': [3], 'rule': {'x': 1}}"));
        assertThat(target).isEqualTo(json(own));
    }

    private static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"'), JsonNode.class);
    }
}
