package org.scute.kit.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralSecretsTest {
    @ParameterizedTest
    @CsvSource({
        "SCUTE_ADMIN_TOKEN, scute.admin-token",
        "SCUTE_GATEWAY_KEY, scute.gateway-key",
        "QUARKUS_DATASOURCE_PASSWORD, quarkus.datasource.password",
        "QUARKUS_OIDC_CREDENTIALS_SECRET, quarkus.oidc.credentials.secret",
        "KAFKA_SASL_JAAS_CONFIG, kafka.sasl.jaas.config"
    })
    void aSecretKeepsItsDollarSignsAndOtherSettingsStillExpand(String variable, String name) {
        String secret = "a$$b\\$c${d}e${";
        SmallRyeConfig config = new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .addDiscoveredInterceptors()
                .withSources(new EnvConfigSource(Map.of(variable, secret, "SCUTE_INSTANCE", "${host:one}"), 300))
                .build();
        assertThat(config.getValue(name, String.class)).isEqualTo(secret);
        assertThat(config.getValue("scute.instance", String.class)).isEqualTo("one");
    }
}
