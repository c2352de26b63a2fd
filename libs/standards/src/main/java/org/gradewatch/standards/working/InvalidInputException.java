package org.gradewatch.standards.working;

import org.jspecify.annotations.Nullable;

/** Input that no calculation may use. The message gives the cause in words a wood engineer can act on. */
public final class InvalidInputException extends IllegalArgumentException implements Worded {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final transient @Nullable Message wording;

    /** The field is named as in JSON, such as {@code knot_size_in}. */
    public InvalidInputException(String field, String message) {
        this(field, message, null);
    }

    public InvalidInputException(String field, Message message) {
        this(field, message.text(), message.unlessPlain());
    }

    /** For a text that quotes the user's figure with more digits than a message prints. */
    public InvalidInputException(String field, String message, @Nullable Message wording) {
        super(message);
        this.field = field;
        this.wording = wording;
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
