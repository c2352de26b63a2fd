package org.gradewatch.reporting.signoffs;

import java.util.List;
import java.util.stream.Collectors;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.reports.templates.Formats;

/** How reports say whether something is signed off. */
public final class SignOffWords {
    private SignOffWords() {}

    /** As it stands within a sentence. */
    public static String of(List<SignOff> signOffs) {
        return signOffs.isEmpty()
                ? "not signed off"
                : signOffs.stream()
                        .map(one -> "by " + one.by() + ", " + Formats.time(one.at())
                                + (one.note() == null ? "" : " (“" + one.note() + "”)"))
                        .collect(Collectors.joining(", and ", "signed off ", ""));
    }
}
