package org.scute.launcher.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServersTest {
    @ParameterizedTest
    @CsvSource({
        "db:5432, '', ''",
        "db:5432, jdbc:postgresql://db/x, ''",
        "db:5432?sslmode=verify-full&sslrootcert=/a:1, '', ?sslmode=verify-full&sslrootcert=/a:1",
        "db:5432, jdbc:postgresql://db/x?sslmode=require, ?sslmode=require"
    })
    void anOutsideDatabaseKeepsItsTlsParameters(String address, String url, String query) {
        Servers servers = Servers.outside(Map.of(
                        "SCUTE_POSTGRES", address,
                        "QUARKUS_DATASOURCE_JDBC_URL", url,
                        "SCUTE_POSTGRES_USER", "scute",
                        "SCUTE_POSTGRES_PASSWORD", "unused",
                        "KAFKA_BOOTSTRAP_SERVERS", "broker:9092"))
                .orElseThrow();
        assertThat(servers.environment(Service.INGEST))
                .containsEntry("QUARKUS_DATASOURCE_JDBC_URL", "jdbc:postgresql://db:5432/ingest" + query);
    }
}
