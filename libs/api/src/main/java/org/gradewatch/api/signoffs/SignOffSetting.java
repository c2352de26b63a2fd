package org.gradewatch.api.signoffs;

import org.gradewatch.api.Editable;

/** @param programsWait whether programs and production lines act only on what has been signed off */
public record SignOffSetting(Boolean programsWait) implements Editable {
    @Override
    public SignOffSetting editable() {
        return this;
    }
}
