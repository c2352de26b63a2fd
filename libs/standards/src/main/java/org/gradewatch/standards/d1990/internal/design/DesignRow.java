package org.gradewatch.standards.d1990.internal.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.WorkedValue;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** A row of design values in the making. Each value is the result of the last step of its working. */
public final class DesignRow {
    private final Grade grade;
    private final NominalSize size;
    private final Service service;
    private final Map<AllowableProperty, WorkedValue> values = new EnumMap<>(AllowableProperty.class);

    DesignRow(Grade grade, NominalSize size, Service service) {
        this.grade = grade;
        this.size = size;
        this.service = service;
    }

    void put(AllowableProperty property, List<String> restsOn, List<Step> steps) {
        String id = grade + "/" + size + "/" + Phrases.key(service) + "/" + property.key();
        String title = grade + " " + size + " " + Phrases.key(service) + " " + property.label();
        Double psi = Objects.requireNonNull(steps.get(steps.size() - 1).result());
        values.put(property, new WorkedValue(id, title, psi, restsOn, List.copyOf(steps)));
    }

    /** Adds the step only if it lowers the value. */
    void atMost(AllowableProperty property, Step step, double limitPsi) {
        Integer psi = psi(property);
        if (psi != null && limitPsi < psi) {
            WorkedValue before = get(property).orElseThrow();
            List<Step> steps = new ArrayList<>(before.steps());
            steps.add(step.with("from_psi", psi.doubleValue()).gives(limitPsi, "psi"));
            put(property, before.restsOn(), steps);
        }
    }

    Grade grade() {
        return grade;
    }

    NominalSize size() {
        return size;
    }

    Service service() {
        return service;
    }

    Optional<WorkedValue> get(AllowableProperty property) {
        return Optional.ofNullable(values.get(property));
    }

    public Collection<WorkedValue> working() {
        return values.values();
    }

    public DesignValue finished() {
        return new DesignValue(
                grade,
                size,
                service,
                psi(AllowableProperty.FB),
                psi(AllowableProperty.FT),
                psi(AllowableProperty.FC),
                psi(AllowableProperty.E),
                psi(AllowableProperty.EMIN),
                psi(AllowableProperty.FB_FLATWISE),
                psi(AllowableProperty.FB_REPETITIVE),
                psi(AllowableProperty.FV),
                psi(AllowableProperty.FC_PERP));
    }

    @Nullable
    Integer psi(AllowableProperty property) {
        return get(property).map(WorkedValue::valuePsi).map(Double::intValue).orElse(null);
    }
}
