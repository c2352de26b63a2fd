package org.gradewatch.ingest.mills;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.events.Json;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** The stored register. A route that mills may call takes its mill from {@link #require}, which is the wall. */
@Singleton
public class Mills {
    private static final String SELECT = "select code, entry from mill";

    private final Sql sql;
    private final Caller caller;

    Mills(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** To a mill's user, another mill is exactly as one that does not exist. */
    public Mill require(String code) {
        return Optional.of(code)
                .filter(asked ->
                        ownCodes().map(own -> own.contains(lower(asked))).orElse(true))
                .flatMap(asked -> sql.first(SELECT + " where code = ?", Mills::read, asked))
                .orElseThrow(() -> Problem.notFound("There is no mill with the code " + code + "."));
    }

    /** Those that the caller may see. */
    Page<Mill> list(ListQuery query, @Nullable String region, @Nullable Boolean active) {
        return Listing.byName(SELECT, "code")
                .where(
                        "lower(code) = any (?::text[])",
                        ownCodes().map(own -> own.toArray(String[]::new)).orElse(null))
                .where("lower(entry ->> 'region') = lower(?)", region)
                .where("(entry ->> 'active')::boolean = ?", active)
                .searching("entry ->> 'name'", "entry ->> 'region'", "entry ->> 'species'", "entry ->> 'spellings'")
                .sortable("code", "code")
                .sortable("name", "lower(entry ->> 'name')")
                .sortable("region", "lower(entry ->> 'region')")
                .sortable("production_mmbf", "(entry ->> 'production_mmbf')::float8")
                .page(sql, query, Mills::read);
    }

    /** Every mill by code, whoever asks. */
    public List<Mill> all() {
        return sql.list(SELECT + " order by code", Mills::read);
    }

    public MillMatcher matcher() {
        return new MillMatcher(all());
    }

    /** Changes take turns, since each is checked against every other mill. */
    List<Mill> lockAll() {
        sql.lock("the mill register");
        return all();
    }

    void save(Mill mill) {
        sql.update(
                "insert into mill values (?, ?::json) on conflict (code) do update set entry = excluded.entry",
                mill.code(),
                Json.text(mill));
    }

    void delete(String code) {
        sql.update("delete from mill where code = ?", code);
    }

    private Optional<List<String>> ownCodes() {
        return caller.ownMills().map(codes -> codes.stream().map(Mills::lower).toList());
    }

    private static String lower(String code) {
        return code.toLowerCase(Locale.ROOT);
    }

    private static Mill read(Row row) {
        return row.json("entry", Mill.class);
    }
}
