package org.scute.gateway.web.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Notes;

/** The other files that a file's warnings mention by their ids. A page calls them by name, and links to them. */
final class NamedFiles {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final int MOST = 20;

    private final Map<String, String> titles = new LinkedHashMap<>();

    NamedFiles(Services services, List<String> warnings) {
        ID.matcher(String.join(" ", warnings))
                .results()
                .map(found -> found.group())
                .distinct()
                .limit(MOST)
                .forEach(id -> Optional.ofNullable(services.ask("submissions/" + id, Submission.class)
                                .value())
                        .ifPresent(file -> titles.put(id, file.title())));
    }

    Notes warnings(List<String> warnings) {
        return Notes.warnings(warnings.stream()
                .map(warning -> ID.matcher(warning)
                        .replaceAll(id -> Matcher.quoteReplacement(
                                titles.containsKey(id.group()) ? '"' + titles.get(id.group()) + '"' : id.group())))
                .toList());
    }

    Links links() {
        return new Links(titles.entrySet().stream()
                .map(file -> Link.to(file.getValue(), "/files/" + file.getKey()))
                .toList());
    }
}
