package org.gradewatch.monitoring.lines;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.events.ProductVersionPublished;
import org.gradewatch.standards.d5456.CompositeRuleChanges;
import org.gradewatch.standards.d5456.ControlPlan;
import org.gradewatch.standards.d5456.ValueInForce;
import org.gradewatch.standards.working.RuleChange;
import org.jspecify.annotations.Nullable;

/**
 * A line whose version has arrived, with that version's values as its evaluations have left them.
 *
 * @param qualifiedPlants those that the version rests on; only one of release 0.1.0 can have several
 */
public record LineStanding(
        Line line, ProductVersionPublished version, List<ValueInForce> values, List<String> qualifiedPlants) {

    public ControlPlan plan() {
        return new ControlPlan(version.specimenProduct(), values, line.sigmas(), plant());
    }

    public @Nullable String qualifiedPlant() {
        return qualifiedPlants.size() == 1 ? qualifiedPlants.get(0) : null;
    }

    public @Nullable String plant() {
        String qualified = qualifiedPlant();
        return qualified != null ? qualified : line.plant();
    }

    public Optional<RuleChange> pooling() {
        return CompositeRuleChanges.ofPooling(qualifiedPlants);
    }

    public LineStanding at(String plant) {
        return new LineStanding(line.at(plant), version, values, qualifiedPlants);
    }

    String subject() {
        return Objects.requireNonNullElse(version.specimenProduct(), line.product());
    }
}
