package org.gradewatch.reporting.samples;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;

/** Files between being dropped in and being imported. They wait in the database, where every replica finds them. */
@Singleton
class StagedFiles implements PanacheRepositoryBase<StagedFile, String> {
    private static final int PART_BYTES = 1 << 20;
    private static final Duration KEPT = Duration.ofDays(1);

    private final Sql sql;
    private final Clock clock;

    StagedFiles(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Answers the file's id. Files that were left for a day go at the same time. */
    @Transactional
    String add(String fileName, Path content, ImportChoices choices) {
        delete("stagedAt < ?1", clock.instant().minus(KEPT));
        String id = UUID.randomUUID().toString();
        var file = new StagedFile();
        file.id = id;
        file.name = fileName;
        file.choices = Json.text(choices);
        file.stagedAt = clock.instant();
        persistAndFlush(file);
        int parts = 0;
        try (InputStream in = Files.newInputStream(content)) {
            for (byte[] part = in.readNBytes(PART_BYTES); part.length > 0; part = in.readNBytes(PART_BYTES)) {
                sql.update("insert into staged_part (file_id, number, content) values (?, ?, ?)", id, ++parts, part);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        file.parts = parts;
        return id;
    }

    StagedFile require(String id) {
        return findByIdOptional(id).filter(file -> file.parts != null).orElseThrow(StagedFiles::gone);
    }

    @Transactional
    void choose(String id, ImportChoices choices) {
        update("choices = ?1 where id = ?2", Json.text(choices), id);
    }

    @Transactional
    void remove(String id) {
        delete("id", id);
    }

    /** Lends a whole copy on disk. */
    <T> T withContent(StagedFile file, Function<Path, T> use) {
        try {
            Path copy = Files.createTempFile("gradewatch-staged", null);
            try {
                write(file, copy);
                return use.apply(copy);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(StagedFile file, Path copy) throws IOException {
        try (OutputStream out = Files.newOutputStream(copy)) {
            for (int number = 1; number <= Objects.requireNonNull(file.parts); number++) {
                out.write(sql.first(
                                "select content from staged_part where file_id = ? and number = ?",
                                row -> row.bytes("content"),
                                file.id,
                                number)
                        .orElseThrow(StagedFiles::gone));
            }
        }
    }

    private static Problem gone() {
        return Problem.notFound("This file is no longer waiting: it was imported, discarded, or left for over a day."
                + " Dropping it in again is safe.");
    }
}
