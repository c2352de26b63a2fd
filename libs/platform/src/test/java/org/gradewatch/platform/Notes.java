package org.gradewatch.platform;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gradewatch.api.Page;
import org.gradewatch.events.EventType;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.inbox.EventHandler;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The least service that uses the platform: it keeps a note for each request, voided specimen and job. */
@Path("/api/v1/notes/{topic}")
@Singleton
public class Notes implements EventHandler<SpecimenVoided>, JobHandler {
    static final String JOB = "note";
    /** Topics whose events and jobs fail after they have written their note. */
    static final Set<String> BROKEN = ConcurrentHashMap.newKeySet();

    private final Sql sql;

    public record Note(String text, @Nullable Integer rank) {}

    Notes(Sql sql) {
        this.sql = sql;
    }

    @POST
    @RolesAllowed(Roles.AGENCY)
    @Transactional
    public Note add(@PathParam("topic") String topic, Note note) {
        return write(topic, note);
    }

    private Note write(String topic, Note note) {
        sql.update("insert into note (topic, text, rank) values (?, ?, ?)", topic, note.text(), note.rank());
        if (BROKEN.contains(topic)) {
            throw Problem.conflict(topic + " is broken.");
        }
        return note;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    public Page<Note> list(@PathParam("topic") String topic, @BeanParam ListQuery query) {
        return Listing.newestFirst("select * from note", "id")
                .where("topic = ?", topic)
                .searching("text")
                .sortable("rank", "rank")
                .page(sql, query, row -> new Note(row.text("text"), row.integerOrNull("rank")));
    }

    @Override
    public EventType<SpecimenVoided> type() {
        return SpecimenVoided.TYPE;
    }

    @Override
    public void handle(SpecimenVoided event) {
        write(event.sample(), new Note(event.specimenId(), null));
    }

    @Override
    public String kind() {
        return JOB;
    }

    @Override
    public void run(String topic) {
        write(topic, new Note("ran", null));
    }

    /** The texts of a topic's notes over all pages. A query may follow the topic. */
    static List<String> texts(String topic) {
        return RunningService.get().agency().items("/notes/" + topic).stream()
                .map(note -> note.path("text").asText())
                .toList();
    }

    static SpecimenVoided event(String topic, String text) {
        return new SpecimenVoided(topic, null, text, "Simulated", "test", Instant.EPOCH);
    }
}
