package org.gradewatch.monitoring.programs.whatif;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.api.programs.WhatIf;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The what-if of Stage 2. It stays open in Stage 3, from which another response may be tried. */
@Path("/api/v1/programs/{name}/what-if")
@Tag(name = "Programs")
@RolesAllowed(Roles.AGENCY)
public class WhatIfResource {

    private static final int VERDICTS_SEARCHED = 100;

    private final Programs programs;
    private final Judgements judgements;
    private final HeldSamples samples;
    private final WhatIfs whatIfs;

    WhatIfResource(Programs programs, Judgements judgements, HeldSamples samples, WhatIfs whatIfs) {
        this.programs = programs;
        this.judgements = judgements;
        this.samples = samples;
        this.whatIfs = whatIfs;
    }

    @GET
    @Operation(
            operationId = "exploreWhatIf",
            summary = "Explore the values that samples would support without some regions, mills or strength ratios")
    public WhatIf explore(
            String name,
            @QueryParam("sample") List<String> named,
            @QueryParam("without_region") List<String> regions,
            @QueryParam("without_mill") List<String> mills,
            @QueryParam("least_strength_ratio_pct") @Nullable String leastRatioPct) {
        Program program = programs.get(name);
        if (program.definition().untested() == UntestedCell.ADVICE_ONLY) {
            throw Problem.conflict(
                    "A what-if needs baseline pieces, and the program " + name + " watches by advice alone.");
        }
        if (program.state().stage().isStageOne()) {
            throw Problem.conflict(
                    "A what-if explores a shift in Stage 2 or 3, and the program " + name + " is in Stage 1.");
        }
        List<HeldSample> chosen = (named.isEmpty() ? behindTheShift(program) : named)
                .stream()
                        .distinct()
                        .map(sample -> samples.find(sample)
                                .filter(held -> held.complete() && judgements.hasJudged(program, sample))
                                .orElseThrow(() -> Problem.invalid(
                                        "sample", "The program has not judged a sample " + sample + ".")))
                        .toList();
        return whatIfs.of(program, chosen, new Exclusion(regions, mills, ratio(leastRatioPct)));
    }

    /** From the sample that raised the suspicion to the last of Stage 1; without a suspicion, the latest sample. */
    private List<String> behindTheShift(Program program) {
        List<String> raisedBy = program.state().past().raisedBy();
        List<String> since = judgements.latestVerdicts(program, VERDICTS_SEARCHED).stream()
                .dropWhile(verdict -> !raisedBy.contains(verdict.sample()))
                .filter(verdict -> verdict.stageBefore().isStageOne())
                .map(Verdict::sample)
                .toList();
        if (!raisedBy.isEmpty()) {
            return Stream.concat(raisedBy.stream(), since.stream()).toList();
        }
        return Optional.ofNullable(program.latest())
                .map(latest -> List.of(latest.sample()))
                .orElseThrow(() -> Problem.conflict(
                        "The program " + program.name() + " has given no verdict, so name the samples to explore."));
    }

    private static @Nullable Double ratio(@Nullable String text) {
        if (text != null
                && !(text.matches("[0-9]{1,3}(\\.[0-9]{1,6})?")
                        && Double.parseDouble(text) >= 1
                        && Double.parseDouble(text) <= 100)) {
            throw Problem.invalid(
                    "least_strength_ratio_pct", "The strength ratio must be a percentage from 1 to 100, such as 55.");
        }
        return text == null ? null : Double.valueOf(text);
    }
}
