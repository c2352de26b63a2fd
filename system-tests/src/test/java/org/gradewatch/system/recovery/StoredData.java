package org.gradewatch.system.recovery;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.cli.stack.postgres.Databases;
import org.gradewatch.cli.stack.postgres.EmbeddedPostgres;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Checkout;
import org.gradewatch.system.harness.LoneServices;
import org.postgresql.PGConnection;

/**
 * The databases of a small system as one release wrote them, and what its API answered. The ZIP file holds each
 * service's schema and rows as text, which is far smaller than PostgreSQL's files and holds no key or password.
 */
record StoredData(Path file) {
    static final Path FOLDER = Checkout.root().resolve("system-tests/src/test/stored-data");
    static final String ANSWERS = "answers.json";
    static final String POSTGRES_VERSION = "PG_VERSION";
    static final String SCHEMA = "schema.sql";
    static final String SEQUENCES = "sequences.sql";
    static final String ROWS = "rows";

    /** Oldest first. */
    static List<StoredData> ofEveryRelease() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".zip"))
                    .sorted()
                    .map(StoredData::new)
                    .toList();
        }
    }

    /** The answers by path. */
    JsonNode answers() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            return Json.read(Files.readString(zip.getPath(ANSWERS)), JsonNode.class);
        }
    }

    /** The tables that hold no row in any service. */
    Set<String> emptyTables() throws IOException {
        Map<String, Long> bytes = new TreeMap<>();
        try (FileSystem zip = FileSystems.newFileSystem(file);
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path table : entries.filter(Files::isRegularFile).toList()) {
                if (table.getParent().endsWith(ROWS)) {
                    bytes.merge(table.getFileName().toString(), Files.size(table), Long::sum);
                }
            }
        }
        bytes.values().removeIf(size -> size > 0);
        return bytes.keySet();
    }

    /** Lays out the data folder as that release left it. */
    void unpackInto(Path dataFolder) throws IOException, SQLException {
        try (FileSystem zip = FileSystems.newFileSystem(file);
                var lone = LoneServices.in(dataFolder)) {
            Login superuser = EmbeddedPostgres.start(lone.supervisor(), lone.folder());
            String major = Files.readString(zip.getPath(POSTGRES_VERSION));
            if (!major.equals(Files.readString(dataFolder.resolve("postgres").resolve(POSTGRES_VERSION)))) {
                throw new AssertionError(
                        "Users' folders hold the files of PostgreSQL " + major + ", which this one cannot open");
            }
            var databases = Databases.withOwnRoles(superuser);
            databases.createMissing();
            for (StackService service : StackService.values()) {
                try (Connection connection =
                        superuser.inDatabase(service.database()).connect()) {
                    load(
                            zip.getPath(service.id()),
                            connection,
                            databases.loginOf(service).user());
                }
            }
        }
    }

    private static void load(Path stored, Connection connection, String owner) throws IOException, SQLException {
        try (Statement statement = connection.createStatement();
                Stream<Path> tables = Files.list(stored.resolve(ROWS))) {
            // As a replica, the session fires no trigger and checks no foreign key.
            statement.execute("set session_replication_role = replica; set role " + owner);
            statement.execute(Files.readString(stored.resolve(SCHEMA)));
            for (Path table : tables.toList()) {
                statement.execute("delete from " + table.getFileName());
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn(
                                "copy " + table.getFileName() + " from stdin",
                                new ByteArrayInputStream(Files.readAllBytes(table)));
            }
            statement.execute(Files.readString(stored.resolve(SEQUENCES)));
        }
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
