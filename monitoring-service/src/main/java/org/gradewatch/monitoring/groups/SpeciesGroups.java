package org.gradewatch.monitoring.groups;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** The stored groups. */
@Singleton
public class SpeciesGroups {
    private static final String SELECT = """
            select name, species,
              (select coalesce(json_agg(study order by study), '[]') from group_study where species_group = name) as studies,
              (select max(id)::int from approved_table where species_group = name) as approved
            from species_group
            """;

    private final Sql sql;
    private final ApprovedTables tables;

    private record Stored(
            String name,
            List<String> species,
            List<String> studies,
            @Nullable Integer approved) {}

    SpeciesGroups(Sql sql, ApprovedTables tables) {
        this.sql = sql;
        this.tables = tables;
    }

    /** One lock for all groups, since a study may be asked for by two at once. */
    public void lock() {
        sql.lock("species groups");
    }

    public Optional<GroupView> find(String name) {
        return sql.first(SELECT + "where name = ?", SpeciesGroups::read, name).map(this::view);
    }

    public GroupView get(String name) {
        return find(name).orElseThrow(() -> Problem.notFound("There is no species group " + name + "."));
    }

    /** The name of a group that differs from this one in case alone. */
    public Optional<String> namesake(String name) {
        return sql.first(
                "select name from species_group where lower(name) = lower(?) and name <> ?",
                row -> row.text("name"),
                name,
                name);
    }

    public Optional<String> ofStudy(String study) {
        return sql.first(
                "select species_group from group_study where study = ?", row -> row.text("species_group"), study);
    }

    public Page<GroupView> list(ListQuery query, @Nullable String study) {
        return Listing.byName(SELECT, "name")
                .where("name in (select species_group from group_study where study = ?)", study)
                .searching("species::text", "studies::text")
                .sortable("name", "name")
                .page(sql, query, SpeciesGroups::read)
                .map(this::view);
    }

    public void save(String name, List<String> species, List<String> studies) {
        sql.update(
                "insert into species_group values (?, ?::json) on conflict (name) do update set species = excluded.species",
                name,
                Json.text(species));
        sql.update("delete from group_study where species_group = ?", name);
        sql.update("insert into group_study select unnest(?::text[]), ?", studies.toArray(String[]::new), name);
    }

    public void delete(String name) {
        sql.update("delete from species_group where name = ?", name);
    }

    private static Stored read(Row row) {
        return new Stored(
                row.text("name"),
                List.of(row.json("species", String[].class)),
                List.of(row.json("studies", String[].class)),
                row.integerOrNull("approved"));
    }

    private GroupView view(Stored group) {
        return new GroupView(
                group.name(),
                group.species(),
                group.studies(),
                group.approved() == null ? null : tables.get(group.approved()));
    }
}
