package org.scute.examples;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes every file of the examples folder but its README. The same files come out on every run. */
public final class Examples {
    private Examples() {}

    /** @param arguments the folder to write to; {@code examples} by default */
    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments.length == 0 ? "examples" : arguments[0]);
        for (Map.Entry<String, String> file : files().entrySet()) {
            Path path = root.resolve(file.getKey());
            Files.createDirectories(requireNonNull(path.getParent()));
            Files.writeString(path, file.getValue());
        }
    }

    /** Each file's text, by its path within the folder. */
    static Map<String, String> files() {
        var folder = new Folder();
        DesignatableUnits.addTo(folder);
        SimulatedRiver.addTo(folder);
        SimulatedFishery.addTo(folder);
        BlackLake.addTo(folder);
        NamakanRiver.addTo(folder);
        GreenBay.addTo(folder);
        return folder.files();
    }
}
