package org.gradewatch.reporting.programs;

import org.gradewatch.api.programs.ActionPreview;
import org.gradewatch.events.Digest;

/**
 * What a form says that its action will do.
 *
 * @param asksAgain whether the form was sent, and is shown again so that this is read first
 */
public record ShownPreview(ActionPreview action, boolean asksAgain) {
    /** The form sends this back, to show what its user has seen. */
    public String mark() {
        return Digest.of(action);
    }
}
