package org.gradewatch.api.samples;

import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Worded;
import org.jspecify.annotations.Nullable;

/** @param field the standard name of the field at fault, or {@code row} */
public record RejectionCause(
        String field, String message, @Nullable Message wording) implements Worded {}
