package org.gradewatch.monitoring.programs.years;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.years.Timeline;
import org.gradewatch.monitoring.groups.ApprovedTables;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The figures of the chart of all years. */
@Path("/api/v1/programs/{name}/timeline")
@Tag(name = "Programs")
@RolesAllowed(Roles.AGENCY)
public class TimelineResource {

    private final Programs programs;
    private final Judgements judgements;
    private final HeldVersions versions;
    private final ProgramBaselines baselines;
    private final ProgramRoom room;
    private final DatedSamples dated;
    private final ApprovedTables approved;

    TimelineResource(
            Programs programs,
            Judgements judgements,
            HeldVersions versions,
            ProgramBaselines baselines,
            ProgramRoom room,
            DatedSamples dated,
            ApprovedTables approved) {
        this.programs = programs;
        this.judgements = judgements;
        this.versions = versions;
        this.baselines = baselines;
        this.room = room;
        this.dated = dated;
        this.approved = approved;
    }

    @GET
    @Operation(
            operationId = "getProgramTimeline",
            summary = "Read every judged sample by date, past and live, or those up to one verdict")
    public Timeline timeline(String name, @RestQuery @Nullable String through) {
        Program program = programs.get(name);
        if (program.state().pinned() == null) {
            throw Problem.notFound("The program " + name + " has no baseline yet, and so has judged nothing.");
        }
        VersionId id = through == null
                ? program.pinned()
                : judgements.requireVerdict(program, through).baseline();
        HeldVersion version = through == null
                ? versions.get(id)
                : versions.get(id)
                        .under(judgements
                                .approvalOf(program, through)
                                .map(approved::get)
                                .orElse(null));
        Optional<Baseline> baseline = baseline(program, version);
        List<Property> properties = program.definition().properties();
        return new Timeline(
                id.study(),
                id.version(),
                properties,
                baseline.map(Baseline::levels).orElse(List.of()),
                properties.stream()
                        .flatMap(property -> baseline
                                .flatMap(found -> found.publishedLevel(property))
                                .map(value -> new Timeline.PublishedLevel(property, value))
                                .stream())
                        .toList(),
                dated.latest(program, through, true, Integer.MAX_VALUE));
    }

    /** The samples are still shown beside a version that cannot serve. The program's status says why it cannot. */
    private Optional<Baseline> baseline(Program program, HeldVersion version) {
        try {
            return room.fits(program, version, List.of())
                    ? Optional.of(baselines.in(version, program))
                    : Optional.empty();
        } catch (InvalidInputException unfit) {
            return Optional.empty();
        }
    }
}
