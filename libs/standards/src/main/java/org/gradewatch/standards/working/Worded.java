package org.gradewatch.standards.working;

import org.jspecify.annotations.Nullable;

/** Something that says a sentence: as text in inch-pound units, and as data where the units matter. */
public interface Worded {
    String message();

    /** Absent when the text holds no quantity or date, and in what release 0.1.0 stored. */
    @Nullable
    Message wording();

    /** What to show, or to quote in another message. */
    default Message said() {
        Message wording = wording();
        return wording == null ? Message.plain(message()) : wording;
    }
}
