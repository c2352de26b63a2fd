package org.gradewatch.api.mills;

/** A mill that pieces name and the register does not know. Void pieces are not counted. */
public record UnknownMill(String mill, long pieces, int samples) {
    /** How an upload's warning of such mills begins. */
    public static final String WARNING = "Not in the mill register: ";
}
