package org.gradewatch.reporting.sampling;

import java.security.SecureRandom;
import java.time.LocalDate;
import java.util.Objects;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.sampling.SamplingPlanRequest;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.d1990.comparison.Plan;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's form starts with.
 *
 * @param advice the planner's words, where the size comes from it
 */
public record PlanForm(
        @Nullable String sample,
        @Nullable String grade,
        @Nullable String size,
        @Nullable Integer pieces,
        int perMill,
        String seed,
        @Nullable LocalDate dueOn,
        String species,
        @Nullable String advice) {
    private static final int USUAL_PIECES = 360;
    private static final int USUAL_PER_MILL = 10;
    private static final SecureRandom SEEDS = new SecureRandom();

    static PlanForm blank() {
        return new PlanForm(null, null, null, USUAL_PIECES, USUAL_PER_MILL, newSeed(), null, "", null);
    }

    static PlanForm of(SamplingPlan plan) {
        return new PlanForm(
                plan.sample(),
                plan.grade().name(),
                plan.size().toString(),
                plan.pieces(),
                plan.perMill(),
                plan.seed(),
                plan.dueOn(),
                String.join("\n", plan.species()),
                null);
    }

    /** Never fewer pieces than the program needs to clear a shift. */
    static PlanForm advised(ProgramView program, Plan plan, @Nullable SeriesView series) {
        int pieces = plan.advised() == null
                ? Objects.requireNonNullElse(program.leastPieces(), USUAL_PIECES)
                : plan.advised().pieces();
        String advice = plan.message()
                + (series == null || series.pieces() == pieces
                        ? ""
                        : " Its series closes a sample at " + series.pieces()
                                + " pieces, so give the series and the plan the same size.");
        return new PlanForm(
                series == null ? null : series.openSample(),
                program.grade().name(),
                program.size().toString(),
                pieces,
                plan.piecesPerMill(),
                newSeed(),
                null,
                "",
                advice);
    }

    static SamplingPlanRequest typedIn(Form form) {
        return new SamplingPlanRequest(
                form.required("sample"),
                Grade.parse(form.required("grade")),
                NominalSize.parse(form.required("size")),
                count(form, "pieces"),
                count(form, "per_mill"),
                form.required("seed"),
                form.date("due_on").orElse(null),
                form.text("species")
                        .orElse("")
                        .lines()
                        .filter(line -> !line.isBlank())
                        .toList(),
                form.text("reason").orElse(null));
    }

    static int count(Form form, String name) {
        form.required(name);
        return form.whole(name).orElseThrow();
    }

    private static String newSeed() {
        return String.valueOf(100_000 + SEEDS.nextInt(900_000));
    }
}
