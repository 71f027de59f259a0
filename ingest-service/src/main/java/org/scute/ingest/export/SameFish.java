package org.scute.ingest.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Tags;
import org.scute.ingest.records.CaptureRecord;

/** Gives each fish one name: the first of all the tags that its captures join, PIT tags first. */
final class SameFish {
    private final Map<String, String> sameFishAs = new HashMap<>();

    SameFish(List<Part<CaptureRecord>> parts) {
        parts.forEach(part -> part.records()
                .forEach(capture ->
                        capture.tags().forEach(tag -> join(capture.tags().get(0), tag))));
    }

    /** Null for an untagged fish. */
    @Nullable
    String nameOf(CaptureRecord capture) {
        return capture.tags().isEmpty() ? null : root(capture.tags().get(0));
    }

    private void join(String first, String second) {
        List<String> roots = Tags.pitFirst(List.of(root(first), root(second)));
        if (roots.size() == 2) {
            sameFishAs.put(roots.get(1), roots.get(0));
        }
    }

    private String root(String tag) {
        String root = tag;
        while (sameFishAs.containsKey(root)) {
            root = sameFishAs.get(root);
        }
        if (!root.equals(tag)) {
            sameFishAs.put(tag, root);
        }
        return root;
    }
}
