package org.gradewatch.monitoring.programs;

import java.util.Collection;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Labels;

/** Lists as they are written in sentences. */
public final class ProgramPhrases {
    private ProgramPhrases() {}

    public static String properties(Collection<Property> properties) {
        return Omissions.named(properties.stream().map(Property::label).toList());
    }

    /** Such as "sample a" or "samples a and b". */
    public static String samples(Collection<String> samples) {
        return (samples.size() == 1 ? "sample " : "samples ") + Omissions.named(samples);
    }

    public static String checks(Collection<String> names) {
        return Omissions.named(
                names.stream().map(name -> "“" + Labels.ofCheck(name) + "”").toList());
    }
}
