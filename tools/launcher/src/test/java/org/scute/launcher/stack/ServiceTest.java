package org.scute.launcher.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "-Xmx4g", "-Xmx100m", " -Dx=y  -XX:MaxHeapSize=100m "})
    void javaStartsWithWhateverHeapTheOperatorGives(String own) throws Exception {
        List<String> command = Service.DEMOGRAPHY.java(own);
        command.add("-version");
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(java.getInputStream().readAllBytes(), UTF_8);

        assertThat(java.waitFor()).as(said).isZero();
    }
}
