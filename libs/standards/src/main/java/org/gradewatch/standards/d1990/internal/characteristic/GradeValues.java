package org.gradewatch.standards.d1990.internal.characteristic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.specimens.Grade;

/** The table of characteristic values by grade, which Sections 9 to 11 fill in turn. */
public final class GradeValues {
    private final SortedMap<Grade, Map<Measure, GradeValue>> table = new TreeMap<>();

    /** Not yet known, if nothing has set it. */
    public GradeValue of(Grade grade, Measure measure) {
        return table.computeIfAbsent(grade, first -> new HashMap<>())
                .computeIfAbsent(measure, first -> new GradeValue(grade, measure));
    }

    public void put(GradeValue value) {
        table.computeIfAbsent(value.grade(), first -> new HashMap<>()).put(value.measure(), value);
    }

    public List<GradeValue> all() {
        return table.values().stream()
                .flatMap(grade -> Measure.ALL.stream().map(grade::get).filter(Objects::nonNull))
                .toList();
    }

    public List<Grade> gradesWithValues() {
        return all().stream()
                .filter(GradeValue::isKnown)
                .map(GradeValue::grade)
                .distinct()
                .toList();
    }
}
