package org.scute.kit.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedFormTest {
    private static final int LIMIT = BoundedForm.MOST_HEADER_BYTES;

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1024, 1_000_000})
    void contentsPassUnchangedAndHeadersMayReachTheLimit(int atATime) throws IOException {
        int framing = "--b\r\nName: \r\n\r\n".length() + "--".length();
        String form = "--b\r\nName: %s\r\n\r\n" + "2020,1200\r\n".repeat(LIMIT) + "\r\n--b--\r\n";
        String full = form.formatted("x".repeat(LIMIT - framing));

        assertThat(read(bytes(full), atATime)).isEqualTo(full);
        assertThatThrownBy(() -> read(bytes(form.formatted("x".repeat(LIMIT - framing + 1))), atATime))
                .hasMessageContaining("64 KiB");
    }

    static Stream<String> tooMuch() {
        String endless = "x".repeat(10 * LIMIT);
        return Stream.of(
                "--b\r\n" + endless,
                "--b\r\nName: " + endless,
                "--b\r\nName: x\r\n" + " folded\r\n".repeat(LIMIT),
                "--b\r\n" + "Name: x\r\n".repeat(LIMIT),
                "--b\r\nName: x\r\n\r\nfirst\r\n--b\r\nName: " + endless,
                "--b\r\nName: of many small parts\r\n\r\n\r\n".repeat(LIMIT));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooMuch")
    void headersPastTheLimitAreRefusedBeforeTheRestIsRead(String form) {
        ByteArrayInputStream body = bytes(form);
        assertThatThrownBy(() -> read(body, 1024))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        refused -> assertThat(refused.problem().status()).isEqualTo(413));
        assertThat(form.length() - body.available()).isBetween(LIMIT, 2 * LIMIT);
    }

    private static ByteArrayInputStream bytes(String form) {
        return new ByteArrayInputStream(form.getBytes(US_ASCII));
    }

    private static String read(InputStream body, int atATime) throws IOException {
        var passed = new ByteArrayOutputStream();
        byte[] buffer = new byte[3 + atATime];
        try (InputStream form = new BoundedForm(body, "b")) {
            for (int read = 0; read >= 0; read = form.read(buffer, 3, atATime)) {
                passed.write(buffer, 3, read);
            }
        }
        return passed.toString(US_ASCII);
    }
}
