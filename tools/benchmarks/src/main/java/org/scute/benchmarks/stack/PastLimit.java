package org.scute.benchmarks.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scute.launcher.client.Api;

/**
 * A way to go past a limit, and the refusal that it must meet.
 *
 * @param row the first cell of its row in docs/limits.md
 * @param words that the answer must hold, so that a refusal for another cause does not pass
 */
record PastLimit(String row, String name, int status, String words, Preparation preparation) {
    /** Makes what is needed, and returns the call to time. */
    @FunctionalInterface
    interface Preparation {
        Supplier<Api.Answer> prepare(Api api, Path scratchFile) throws IOException, InterruptedException;
    }

    @FunctionalInterface
    interface Body {
        void write(OutputStream out) throws IOException;
    }

    static Preparation posting(String path, Body body) {
        return (api, file) -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                body.write(out);
            }
            return () -> api.file("POST", path, file);
        };
    }

    /** Single quotes stand for double ones. */
    static Body text(Supplier<String> text) {
        return out -> out.write(text.get().replace('\'', '"').getBytes(UTF_8));
    }

    static Body lines(String first, int count, IntFunction<String> line) {
        return out -> {
            out.write((first + "\n").getBytes(UTF_8));
            for (int n = 0; n < count; n++) {
                out.write((line.apply(n) + "\n").getBytes(UTF_8));
            }
        };
    }

    static Body megabytes(int count) {
        return out -> {
            byte[] megabyte = "0".repeat(1 << 20).getBytes(UTF_8);
            for (int n = 0; n < count; n++) {
                out.write(megabyte);
            }
        };
    }

    static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }
}
