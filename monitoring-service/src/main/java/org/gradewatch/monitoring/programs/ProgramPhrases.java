package org.gradewatch.monitoring.programs;

import java.util.Collection;
import java.util.List;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Labels;

/** Lists as they are written in sentences. */
public final class ProgramPhrases {
    private static final int MOST_LISTED = 20;

    private ProgramPhrases() {}

    /** Such as "a, b and c". */
    public static String list(Collection<?> items) {
        List<String> names =
                items.stream().limit(MOST_LISTED).map(Object::toString).toList();
        if (items.size() > MOST_LISTED) {
            return String.join(", ", names) + " and " + (items.size() - MOST_LISTED) + " more";
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    public static String properties(Collection<Property> properties) {
        return list(properties.stream().map(Property::label).toList());
    }

    /** Such as "sample a" or "samples a and b". */
    public static String samples(Collection<String> samples) {
        return (samples.size() == 1 ? "sample " : "samples ") + list(samples);
    }

    public static String checks(Collection<String> names) {
        return list(names.stream().map(name -> "“" + Labels.ofCheck(name) + "”").toList());
    }
}
