package org.scute.launcher.stack;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.embedded.Database;
import org.scute.embedded.Kafka;
import org.scute.embedded.StartFailure;

/** The database and the broker that a stack runs on. */
public record Servers(Database database, Kafka kafka) {
    /** The servers that the environment names, if it names any. */
    static Optional<Servers> outside(Map<String, String> environment) {
        String address = environment.get("SCUTE_POSTGRES");
        if (address == null) {
            return Optional.empty();
        }
        Matcher place = Pattern.compile("([^?]+):(\\d{1,5})(?:\\?(.*))?").matcher(address);
        String user = environment.get("SCUTE_POSTGRES_USER");
        String password = environment.get("SCUTE_POSTGRES_PASSWORD");
        String brokers = environment.get("KAFKA_BOOTSTRAP_SERVERS");
        if (!place.matches() || user == null || password == null || brokers == null) {
            throw new StartFailure(
                    "For outside servers, set SCUTE_POSTGRES (host:port), SCUTE_POSTGRES_USER, SCUTE_POSTGRES_PASSWORD and KAFKA_BOOTSTRAP_SERVERS together.");
        }
        return Optional.of(new Servers(
                new Database(
                        place.group(1),
                        Integer.parseInt(place.group(2)),
                        user,
                        password,
                        parameters(place.group(3), environment)),
                new Kafka(Map.of("bootstrap.servers", brokers))));
    }

    /** Those after the port, or else those of a URL that was set as for a single service. */
    private static String parameters(@Nullable String afterPort, Map<String, String> environment) {
        return afterPort != null
                ? afterPort
                : environment.getOrDefault("QUARKUS_DATASOURCE_JDBC_URL", "").replaceFirst("[^?]*\\??", "");
    }

    /** What a service needs in its environment to use them. */
    public Map<String, String> environment(Service service) {
        Map<String, String> environment = new TreeMap<>(kafka.environment());
        environment.put("QUARKUS_DATASOURCE_JDBC_URL", database.url(service.id()));
        environment.put("QUARKUS_DATASOURCE_USERNAME", database.user());
        environment.put("QUARKUS_DATASOURCE_PASSWORD", database.password());
        return environment;
    }
}
