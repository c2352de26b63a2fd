package org.gradewatch.standards.d1990.internal.characteristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.Basis;
import org.gradewatch.standards.d1990.CellCheck;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.ExistingValue;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.d1990.internal.Checks;
import org.gradewatch.standards.d1990.internal.Correction;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.d1990.internal.cells.TestData.TestCell;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Step;

/**
 * Adds species to an existing group (10.2.2, 10.3.2). The group keeps its value if every new species reaches it.
 * Otherwise all are grouped afresh or, without the group's own pieces, the lowest new species gives the value.
 */
public record AddedSpecies(DerivationSettings settings, Rules rules) {

    /** A new species by itself: its median, or its tolerance limit after the checks of its own cells (9.3, 12.6). */
    private record Newcomer(String species, OptionalDouble psi, List<Step> steps, List<CellCheck> cellChecks) {}

    /**
     * Where no species is added, this is just {@code group} of the cells.
     *
     * @param measures the one that decides, then any that follow it
     * @param group gives those measures for a new grouping
     */
    public List<GradeValue> values(
            List<TestCell> cells, List<Measure> measures, Function<List<TestCell>, List<GradeValue>> group) {
        List<TestCell> added = GroupValues.of(settings.addedSpecies(), cells);
        if (added.isEmpty()) {
            return group.apply(cells);
        }
        List<TestCell> old =
                cells.stream().filter(cell -> !added.contains(cell)).toList();
        List<GradeValue> existing = old.isEmpty()
                ? measures.stream()
                        .map(measure -> new GradeValue(cells.get(0).grade(), measure))
                        .toList()
                : group.apply(old);
        existing.forEach(value -> given(value).ifPresent(psi -> value.set(givenStep(), psi, Basis.EXISTING_GROUP)));
        if (!existing.get(0).isKnown()) {
            return group.apply(cells);
        }
        double groupPsi = existing.get(0).psi();
        List<Newcomer> newcomers = GroupValues.bySpecies(added).entrySet().stream()
                .map(species -> newcomer(
                        species.getKey(),
                        species.getValue(),
                        GroupValues.of(List.of(species.getKey()), added),
                        measures.get(0),
                        group))
                .toList();
        // A species too small for a limit has not shown that it reaches the group's.
        Newcomer lowest = newcomers.stream()
                .min(Comparator.comparingDouble(one -> one.psi().orElse(Double.NEGATIVE_INFINITY)))
                .orElseThrow();
        boolean reaches =
                lowest.psi().isPresent() && Precision.clean(lowest.psi().getAsDouble()) >= Precision.clean(groupPsi);
        boolean alone = !reaches && old.isEmpty();
        List<GradeValue> values =
                reaches ? existing : group.apply(alone ? GroupValues.of(List.of(lowest.species()), added) : cells);
        GradeValue deciding = values.get(0);
        boolean byMedian = measures.get(0).statistic() == Statistic.MEDIAN;
        List<Step> steps = new ArrayList<>();
        for (Newcomer one : newcomers) {
            // One that gives the value alone has its steps and checks there already.
            if (!alone || !one.equals(lowest)) {
                steps.addAll(one.steps());
                one.cellChecks().forEach(check -> deciding.checkedBy(ofAdded(check, one.species())));
            }
            steps.add(comparison(byMedian, one.species(), one.psi(), groupPsi));
        }
        if (reaches) {
            values.forEach(value -> keep(value, steps, byMedian));
            return values;
        }
        values.forEach(value -> value.noteFirst(steps));
        if (!byMedian && checksOwnCells() && deciding.isKnown() && deciding.psi() > groupPsi) {
            deciding.set(
                    Step.of("10.3.2.2", "A species that falls short cannot raise the group's value"),
                    groupPsi,
                    Basis.EXISTING_GROUP);
        }
        return values;
    }

    private Newcomer newcomer(
            String species,
            SortedSample pooled,
            List<TestCell> cells,
            Measure measure,
            Function<List<TestCell>, List<GradeValue>> group) {
        if (measure.statistic() == Statistic.MEDIAN) {
            return new Newcomer(species, OptionalDouble.of(pooled.median()), List.of(), List.of());
        }
        if (!checksOwnCells()) {
            return new Newcomer(species, pooled.toleranceLimit(), List.of(), List.of());
        }
        GradeValue own = group.apply(cells).get(0);
        return new Newcomer(
                species,
                own.isKnown() ? OptionalDouble.of(own.psi()) : OptionalDouble.empty(),
                own.steps(),
                own.cellChecks());
    }

    private boolean checksOwnCells() {
        return Correction.ADDED_SPECIES_CELLS.isMadeIn(rules);
    }

    /** In a new grouping, the pieces of the other species can hide a new species' weak cell. */
    public Optional<Diagnostic> cellsBearOut(GradeValues values) {
        if (settings.addedSpecies().isEmpty() || !checksOwnCells()) {
            return Optional.empty();
        }
        List<String> weak = values.all().stream()
                .filter(GradeValue::isKnown)
                .flatMap(value -> value.cellChecks().stream()
                        .filter(check -> check.addedSpecies() != null && !allows(check, value.psi())))
                .map(check -> check.addedSpecies() + " " + check.grade() + " " + check.size() + " "
                        + check.property().label())
                .toList();
        return Optional.of(Checks.of(
                "added_species_cells",
                "9.3, 10.3.2, 12.6",
                weak,
                "No cell of a new species contradicts the group's values.",
                "Grouped afresh, the value is still above what these cells of a new species bear out"));
    }

    /** A value that the new species was not tested for cannot rise above the one the group has. */
    public void holdToExisting(GradeValues values, TestData data, Predicate<Grade> grades) {
        for (GradeValue value : values.all()) {
            List<TestCell> cells = data.cells(value.grade(), value.measure().property());
            if (value.isKnown()
                    && grades.test(value.grade())
                    && GroupValues.of(settings.addedSpecies(), cells).isEmpty()) {
                given(value).ifPresent(psi -> value.atMost(givenStep(), psi, Basis.EXISTING_GROUP));
            }
        }
    }

    /** With neither the group's pieces nor its value, a strong new species would pass its own value off as the group's. */
    public Optional<Diagnostic> groupIsKnown(TestData data) {
        if (settings.addedSpecies().isEmpty()) {
            return Optional.empty();
        }
        List<String> unknown = new ArrayList<>();
        for (Grade grade : data.grades()) {
            for (Measure measure : Measure.ALL) {
                List<TestCell> cells = data.cells(grade, measure.property());
                if (!cells.isEmpty()
                        && GroupValues.of(settings.addedSpecies(), cells).size() == cells.size()
                        && given(new GradeValue(grade, measure)).isEmpty()) {
                    unknown.add(measure.id(grade));
                }
            }
        }
        return Optional.of(
                Checks.of(
                        "existing_group",
                        "10.2.2, 10.3.2",
                        unknown,
                        "Every tested value of a new species was compared with the group's.",
                        "The existing group has neither pieces nor a given value, so these are the new species' own and may be too high for the group"));
    }

    private static void keep(GradeValue value, List<Step> comparisons, boolean byMedian) {
        comparisons.forEach(value::note);
        Step step = Step.of(
                byMedian ? "10.2.2.1" : "10.3.2.1", "Every new species reaches the group, which keeps its value");
        value.set(step, value.psi(), Basis.EXISTING_GROUP);
    }

    private static Step comparison(boolean byMedian, String species, OptionalDouble ownPsi, double groupPsi) {
        Step step = Step.of(
                        byMedian ? "10.2.2" : "10.3.2",
                        (byMedian ? "Median" : "Tolerance limit") + " of a new species, against the group's")
                .with("species", species)
                .with("group_psi", groupPsi);
        return ownPsi.isPresent() ? step.gives(ownPsi.getAsDouble(), "psi") : step;
    }

    private Optional<Double> given(GradeValue value) {
        return settings.existingValues().stream()
                .filter(given -> given.grade().equals(value.grade())
                        && new Measure(given.property(), given.statistic()).equals(value.measure()))
                .map(ExistingValue::valuePsi)
                .findFirst();
    }

    private static Step givenStep() {
        return Step.of("10.1", "The existing group's value, as given");
    }

    private static CellCheck ofAdded(CellCheck check, String species) {
        return new CellCheck(
                check.grade(),
                check.size(),
                check.property(),
                check.n(),
                check.pooledLimitPsi(),
                check.upperRank(),
                check.upperLimitPsi(),
                check.pointEstimatePsi(),
                check.capPsi(),
                false,
                species);
    }

    private static boolean allows(CellCheck check, double psi) {
        return Stream.of(check.upperLimitPsi(), check.capPsi())
                .allMatch(limit -> limit == null || Precision.clean(psi) <= Precision.clean(limit));
    }
}
