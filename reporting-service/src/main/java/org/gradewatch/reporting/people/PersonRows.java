package org.gradewatch.reporting.people;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;

/** The table of people. A name is found in any case, and keeps the case in which it was first given. */
@Singleton
class PersonRows {
    private final Sql sql;
    private final Clock clock;

    PersonRows(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    Optional<Person> find(String name) {
        // PostgreSQL refuses this character, and no name has it.
        return name.contains("\0")
                ? Optional.empty()
                : sql.first(
                        "select * from person where lower(name collate \"default\") = lower(?)",
                        PersonRows::read,
                        name);
    }

    Person get(String name) {
        return find(name).orElseThrow(() -> Problem.notFound("No one has the name " + name + "."));
    }

    Page<Person> list(ListQuery query) {
        return Listing.byName("select * from person", "name")
                .searching("email", "replace(roles::text, 'agency', 'agency reader')", "mills")
                .sortable("name", "lower(name)")
                .sortable("signed_in_at", "signed_in_at")
                .page(sql, query, PersonRows::read);
    }

    /** Those who can sign in today: not disabled, and not merely invited. */
    List<String> workingAdmins() {
        return sql.list("""
                select name from person
                where roles::jsonb @> '"admin"' and not disabled and (single_sign_on or password_hash is not null)
                order by name""", row -> row.text("name"));
    }

    void save(Person person) {
        sql.update(
                """
                insert into person (name, roles, mills, email, disabled, single_sign_on, created_by, created_at)
                values (?, ?::json, ?::json, ?, ?, ?, ?, ?)
                on conflict (name) do update
                set roles = excluded.roles, mills = excluded.mills, email = excluded.email, disabled = excluded.disabled""",
                person.name(),
                Json.text(person.roles()),
                Json.text(person.mills()),
                person.email(),
                person.disabled(),
                person.singleSignOn(),
                person.createdBy(),
                person.createdAt());
    }

    void setPassword(String name, String hash) {
        sql.update("update person set password_hash = ? where name = ?", hash, name);
    }

    void noteSignIn(String name) {
        sql.update("update person set signed_in_at = ? where name = ?", clock.instant(), name);
    }

    private static Person read(Row row) {
        return new Person(
                row.text("name"),
                List.of(row.json("roles", String[].class)),
                List.of(row.json("mills", String[].class)),
                row.textOrNull("email"),
                row.bool("disabled"),
                row.bool("single_sign_on"),
                row.textOrNull("password_hash"),
                row.text("created_by"),
                row.instant("created_at"),
                row.instantOrNull("signed_in_at"));
    }
}
