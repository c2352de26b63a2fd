package org.gradewatch.standards.d1990.internal;

import java.util.List;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;

/** One of the six characteristic values that a grade can have. */
public record Measure(Property property, Statistic statistic) {
    public static final Measure MOR = limit(Property.MOR);
    public static final Measure UTS = limit(Property.UTS);
    public static final Measure UCS = limit(Property.UCS);
    public static final Measure MEAN_MOE = new Measure(Property.MOE, Statistic.MEAN);
    public static final Measure MEDIAN_MOE = new Measure(Property.MOE, Statistic.MEDIAN);
    public static final List<Measure> ALL = List.of(MOR, UTS, UCS, MEAN_MOE, MEDIAN_MOE, limit(Property.MOE));
    public static final List<Property> PROPERTIES = List.of(Property.MOR, Property.UTS, Property.UCS, Property.MOE);

    public static Measure limit(Property property) {
        return new Measure(property, Statistic.TOLERANCE_LIMIT);
    }

    /** The name under which its working is found. */
    public String id(Grade grade) {
        return grade + "/" + property.key() + "/" + Phrases.key(statistic);
    }

    @Override
    public String toString() {
        return property.label() + " " + Phrases.key(statistic).replace('_', ' ');
    }
}
