package org.gradewatch.derivation.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gradewatch.api.studies.StudyDefinition;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.RequestBodies;
import org.gradewatch.standards.d1990.DerivationSettings;

/** Reads a study's definition strictly, which Jackson does not do for keys that stand unwrapped. */
final class StudyBodies {
    private static final int MOST_SAMPLES = 1000;

    /** The part of a request that is not a setting. */
    public record StudySamples(List<String> samples) {}

    private StudyBodies() {}

    static StudyDefinition read(byte[] json) throws IOException {
        ObjectNode settings = RequestBodies.read(json, ObjectNode.class);
        byte[] samplesOnly = Json.bytes(settings.deepCopy().retain("samples"));
        List<String> samples =
                RequestBodies.read(samplesOnly, StudySamples.class).samples();
        if (samples.isEmpty() || samples.size() > MOST_SAMPLES) {
            throw Problem.invalid("samples", "A study needs from 1 to " + MOST_SAMPLES + " samples.");
        }
        Set<String> seen = new HashSet<>();
        for (String sample : samples) {
            if (!seen.add(Names.require("sample", sample))) {
                throw Problem.invalid("samples", "The sample " + sample + " is named twice.");
            }
        }
        settings.remove("samples");
        return new StudyDefinition(samples, RequestBodies.read(Json.bytes(settings), DerivationSettings.class));
    }
}
