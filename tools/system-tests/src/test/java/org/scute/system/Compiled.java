package org.scute.system;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The compiled classes of a source tree. */
final class Compiled {
    private static final List<String> SERVICES_AND_LIBRARIES = List.of(
            "libs/numerics",
            "libs/events",
            "libs/river",
            "libs/service-kit",
            "ingest-service",
            "genetics-service",
            "demography-service",
            "projection-service",
            "gateway");

    private Compiled() {}

    /** Those of the services and their libraries, and of any other modules that are named. */
    static JavaClasses in(Path tree, String... others) {
        return new ClassFileImporter()
                .importPaths(Stream.concat(SERVICES_AND_LIBRARIES.stream(), Stream.of(others))
                        .map(module -> tree.resolve(module + "/target/classes"))
                        .toList());
    }
}
