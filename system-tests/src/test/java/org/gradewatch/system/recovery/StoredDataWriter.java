package org.gradewatch.system.recovery;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Checkout;
import org.gradewatch.system.harness.RunningSystem;
import org.postgresql.PGConnection;

/** Writes a quiet system out as {@link StoredData}. */
final class StoredDataWriter {
    private static final String MIGRATIONS = "src/main/resources/db/migration";
    private static final String FLYWAY_TABLE = """
            create table flyway_schema_history (
              installed_rank integer primary key, version varchar(50), description varchar(200) not null,
              type varchar(20) not null, script varchar(1000) not null, checksum integer,
              installed_by varchar(100) not null, installed_on timestamp not null default now(),
              execution_time integer not null, success boolean not null);
            """;

    private StoredDataWriter() {}

    static void write(RunningSystem system, Object answers, Path file) throws IOException, SQLException {
        Files.createDirectories(file.getParent());
        Files.deleteIfExists(file);
        try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("create", true))) {
            Files.write(zip.getPath(StoredData.ANSWERS), Json.bytes(answers));
            Files.copy(
                    system.folder().postgres().resolve(StoredData.POSTGRES_VERSION),
                    zip.getPath(StoredData.POSTGRES_VERSION));
            for (StackService service : StackService.values()) {
                try (Connection connection = system.connect(service)) {
                    write(service, connection, zip.getPath(service.id()));
                }
            }
        }
    }

    private static void write(StackService service, Connection connection, Path folder)
            throws IOException, SQLException {
        Path rows = Files.createDirectories(folder.resolve(StoredData.ROWS));
        var schema = new StringBuilder(FLYWAY_TABLE);
        for (String script : texts(connection, "select script from flyway_schema_history order by installed_rank")) {
            schema.append(Files.readString(source(service, script))).append('\n');
        }
        Files.writeString(folder.resolve(StoredData.SCHEMA), schema);
        for (String table : texts(connection, "select tablename from pg_tables where schemaname = 'public'")) {
            try (OutputStream out = Files.newOutputStream(rows.resolve(table))) {
                connection.unwrap(PGConnection.class).getCopyAPI().copyOut("copy " + table + " to stdout", out);
            }
        }
        Files.write(
                folder.resolve(StoredData.SEQUENCES),
                texts(
                        connection,
                        "select format('select setval(%L, %s);', sequencename, last_value) from pg_sequences where last_value is not null"));
    }

    private static Path source(StackService service, String script) {
        return Stream.of("libs/platform", service.id() + "-service")
                .map(module -> Checkout.root()
                        .resolve(module)
                        .resolve(MIGRATIONS)
                        .resolve(Path.of(script).getFileName()))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> texts(Connection connection, String query) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
        }
        return texts;
    }
}
