package org.gradewatch.monitoring.programs.plans;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.programs.PlanQuestion;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.ComparisonSettings;
import org.gradewatch.standards.d1990.comparison.Plan;
import org.gradewatch.standards.d1990.comparison.PlanRequest;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.tokens.Roles;

/** Plans a sample against closed samples, before there is any version or program. It stores nothing. */
@Path("/api/v1/plans")
@Tag(name = "Plans")
public class PlanResource {
    private static final int MOST_SAMPLES = 100;

    private final HeldSamples samples;
    private final HeldPieces pieces;

    PlanResource(HeldSamples samples, HeldPieces pieces) {
        this.samples = samples;
        this.pieces = pieces;
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "planSample",
            summary = "Work out how many pieces and mills detect a loss against closed samples")
    public Plan plan(PlanQuestion question) {
        Property property = Objects.requireNonNullElse(question.property(), Property.MOR);
        PlanRequest request = PlanRequest.detecting(property, question.lossPct())
                .withPowerPct(question.powerPct())
                .withPiecesPerMill(question.piecesPerMill())
                .withMillCorrelation(question.millCorrelation());
        ComparisonSettings settings = ComparisonSettings.defaults()
                .withDerivation(Objects.requireNonNullElse(question.settings(), DerivationSettings.DEFAULTS))
                .withCell(question.grade(), question.size())
                .withSpecies(Objects.requireNonNullElse(question.species(), List.<String>of()))
                .withProperties(List.of(property));
        return pieces.with(
                Selection.of(baseline(question.samples())),
                counted -> Baseline.of(counted.used(), settings).plan(request));
    }

    private List<HeldSample> baseline(List<String> names) {
        if (names.isEmpty() || names.size() > MOST_SAMPLES) {
            throw Problem.invalid("samples", "Name from 1 to " + MOST_SAMPLES + " samples as the baseline.");
        }
        List<HeldSample> baseline = names.stream().distinct().map(this::closed).toList();
        pieces.refusal(baseline).ifPresent(reason -> {
            throw Problem.invalid("samples", reason);
        });
        return baseline;
    }

    private HeldSample closed(String name) {
        HeldSample sample = samples.find(Names.require("sample", name))
                .orElseThrow(() -> Problem.invalid("samples", "No sample " + name + " has reached monitoring."));
        if (!sample.complete()) {
            throw Problem.conflict("The sample " + name + " is still open, or its last pieces are on their way.");
        }
        return sample;
    }
}
