package org.gradewatch.standards.d1990.internal.characteristic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.standards.d1990.Basis;
import org.gradewatch.standards.d1990.CellCheck;
import org.gradewatch.standards.d1990.CharacteristicValue;
import org.gradewatch.standards.d1990.SpeciesGroup;
import org.gradewatch.standards.d1990.WorkedValue;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.grouping.Grouping;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** A characteristic value in the making. It is only ever set by a step, so its working cannot differ from it. */
public final class GradeValue {
    private final Grade grade;
    private final Measure measure;
    private final List<Step> steps = new ArrayList<>();
    private final List<String> restsOn = new ArrayList<>();
    private final List<WorkedValue> pieces = new ArrayList<>();
    private final List<CellCheck> cellChecks = new ArrayList<>();
    private @Nullable Double psi;
    private Basis basis = Basis.TESTED;
    private List<String> controllingSpecies = List.of();
    private @Nullable SpeciesGroup group;

    public GradeValue(Grade grade, Measure measure) {
        this.grade = grade;
        this.measure = measure;
    }

    Grade grade() {
        return grade;
    }

    public Measure measure() {
        return measure;
    }

    public String id() {
        return measure.id(grade);
    }

    public boolean isKnown() {
        return psi != null;
    }

    public double psi() {
        return Objects.requireNonNull(psi);
    }

    void note(Step step) {
        steps.add(step);
    }

    List<Step> steps() {
        return steps;
    }

    void noteFirst(List<Step> earlier) {
        steps.addAll(0, earlier);
    }

    public void set(Step step, double valuePsi, Basis newBasis) {
        steps.add(step.gives(valuePsi, "psi"));
        psi = valuePsi;
        basis = newBasis;
    }

    /** Records the step, and takes its result if there is no value yet or a higher one. */
    void atMost(Step step, double limitPsi, Basis newBasis) {
        if (psi == null || limitPsi < psi) {
            set(step, limitPsi, newBasis);
        } else {
            steps.add(step.gives(limitPsi, "psi"));
        }
    }

    void restOn(GradeValue other) {
        restsOn.add(other.id());
    }

    void restOn(WorkedValue piece) {
        restsOn.add(piece.id());
        pieces.add(piece);
    }

    void controlledBy(List<String> species) {
        controllingSpecies = List.copyOf(species);
    }

    void groupedBy(Grouping grouping) {
        steps.addAll(grouping.steps());
        group = new SpeciesGroup(
                grade,
                measure.property(),
                measure.statistic(),
                grouping.members(),
                grouping.tests(),
                grouping.controlling());
    }

    void checkedBy(CellCheck check) {
        cellChecks.add(check);
    }

    public List<CellCheck> cellChecks() {
        return cellChecks;
    }

    public Optional<SpeciesGroup> group() {
        return Optional.ofNullable(group);
    }

    public CharacteristicValue finished() {
        return new CharacteristicValue(
                grade, measure.property(), measure.statistic(), psi(), basis, controllingSpecies);
    }

    public List<WorkedValue> working() {
        List<WorkedValue> all = new ArrayList<>(pieces);
        if (!steps.isEmpty()) {
            all.add(new WorkedValue(id(), grade + " " + measure, psi, List.copyOf(restsOn), List.copyOf(steps)));
        }
        return all;
    }
}
