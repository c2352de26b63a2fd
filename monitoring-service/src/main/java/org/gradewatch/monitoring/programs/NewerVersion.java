package org.gradewatch.monitoring.programs;

import java.util.List;
import org.gradewatch.monitoring.versions.ValueChange;

/**
 * The latest version of a program's study, where the program is still on an older one.
 *
 * @param values the dry values of the program's cell, old beside new; none until the version's samples have arrived
 */
public record NewerVersion(int version, String message, String nextStep, List<ValueChange> values) {

    static NewerVersion of(Program program, int version, List<ValueChange> values) {
        String message =
                "Version " + version + " of " + program.study() + " is now the latest published, but this program"
                        + " still judges against version " + program.pinned().version() + " and quotes its values.";
        String nextStep = switch (program.state().stage()) {
            case MONITORING -> "Move the program to version " + version + ".";
            case CONFIRMING, EVALUATION -> "Move the program to version " + version + " once it is back in monitoring.";
            case REASSESSMENT ->
                "Stage 3 must end first. If version " + version
                        + " was published before it began, name it in the reassessment's plan.";
        };
        return new NewerVersion(version, message, nextStep, values);
    }
}
