package org.scute.kit.db;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.flywaydb.core.Flyway;
import org.scute.embedded.Database;
import org.scute.embedded.EmbeddedPostgres;
import org.scute.embedded.Folders;
import org.scute.embedded.Supervisor;

/** One PostgreSQL for all the tests, with a schema for each. */
public final class TestDatabase {
    private static Database server;
    private static int schemas;

    private TestDatabase() {}

    /** The kit's tables, empty. */
    public static synchronized Sql fresh() throws Exception {
        if (server == null) {
            server = start();
        }
        String schema = "test" + schemas++;
        Flyway.configure()
                .dataSource(server.url("postgres"), server.user(), server.password())
                .schemas(schema)
                .locations("db/kit")
                .load()
                .migrate();
        return new PlainSql(
                new Database(server.host(), server.port(), server.user(), server.password(), "currentSchema=" + schema),
                "postgres");
    }

    public static long count(Sql sql, String rows) {
        return sql.first("select count(*) from " + rows, row -> row.getLong(1)).orElseThrow();
    }

    private static Database start() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(
                "scute-kit", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx--x--x")));
        Supervisor supervisor = new Supervisor(folder, System.err::println);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            supervisor.close();
            try {
                Folders.delete(folder);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        return EmbeddedPostgres.start(supervisor, folder);
    }
}
