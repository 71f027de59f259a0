package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every public class that was released keeps its signatures. {@code -Drelease=FOLDER} records those of a compiled release. */
class PublicClassesTest {
    private static final Path RECORD = RunningScute.HOME.resolve("config/public-classes.txt");

    @Test
    void whatWasReleasedIsStillThere() throws IOException {
        Signatures released = Signatures.parse(Files.readAllLines(RECORD));
        if (System.getProperty("release") != null) {
            Signatures next = shipped(Path.of(System.getProperty("release")));
            assertThat(released.brokenBy(next)).isEmpty();
            Files.write(RECORD, next.lines());
            released = next;
        }
        assertThat(released.classes()).isNotEmpty();
        assertThat(released.brokenBy(shipped(RunningScute.HOME)))
                .as("keep each old form, thin and deprecated")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            record A(int x) {}                  | record A(int x, int y) { public A(int x) { this(x, 0); } } | ''
            record A(int x) {}                  | record A(int x, int y) {}                                  | lost <init>(int)
            interface A { List<Long> f(); }     | interface A { List<Byte> f(); }                            | lost f() List<Long>
            interface A {}                      | interface A { default void f() {} }                        | ''
            interface A {}                      | interface A { void f(); }                                  | now demands f() void
            abstract class A { abstract void f(); } | abstract class A { protected abstract void f(); }     | ''
            class A {}                          | final class A {}                                           | lost open
            class A { public int x; }           | class A { int x; }                                         | lost x int
            class A { int x; }                  | class A {}                                                 | ''
            enum A { X, Y }                     | enum A { X }                                               | lost static Y .A
            class A { public static class B {} }| class A { static class B {} }                              | A$B is gone
            record A(B b, List<B[]> all) {} class B {} | record A() {}                                      | ''
            record A(B b, int x) {} class B {}  | record A(B b) {} class B {}                                | lost x() int
            """)
    void aChangeIsABreakOnlyWhereAProgramWouldNotice(String before, String after, String broken, @TempDir Path folder)
            throws IOException {
        Signatures recorded =
                Signatures.parse(compiled(before, folder.resolve("before")).lines());
        List<String> breaks = recorded.brokenBy(compiled(after, folder.resolve("after")));
        if (broken.isEmpty()) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).anyMatch(each -> each.endsWith(broken));
        }
    }

    private static Signatures compiled(String type, Path folder) throws IOException {
        Path source = Files.writeString(
                Files.createDirectory(folder).resolve("A.java"),
                "package org.scute.a; import java.util.*; public " + type);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", folder.toString(), source.toString()))
                .isZero();
        return Signatures.of(new ClassFileImporter().importPath(folder).stream());
    }

    private static Signatures shipped(Path tree) {
        return Signatures.of(Compiled.in(tree, "tools/embedded", "tools/launcher").stream());
    }
}
