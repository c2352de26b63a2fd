package org.gradewatch.standards.working;

import org.jspecify.annotations.Nullable;

/** Input that no calculation may use. The message gives the cause in words a wood engineer can act on. */
public final class InvalidInputException extends IllegalArgumentException implements Worded {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final transient @Nullable Message wording;

    /** The field is named as in JSON, such as {@code knot_size_in}. */
    public InvalidInputException(String field, String message) {
        this(field, Message.plain(message));
    }

    public InvalidInputException(String field, Message message) {
        super(message.text());
        this.field = field;
        this.wording = message.unlessPlain();
    }

    @Override
    public String message() {
        return getMessage();
    }

    @Override
    public @Nullable Message wording() {
        return wording;
    }

    public String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
