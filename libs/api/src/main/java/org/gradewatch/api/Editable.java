package org.gradewatch.api;

import org.gradewatch.events.Digest;

/** An answer whose subject can be saved over or deleted. It is sent with an ETag, which If-Match can name. */
public interface Editable {
    /** What a user can change, without the counts and states that move by themselves. */
    Record editable();

    default String entityTag() {
        return '"' + Digest.of(editable()).substring(0, 32) + '"';
    }
}
