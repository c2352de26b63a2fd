package org.gradewatch.standards.d1990;

import org.gradewatch.standards.d1990.internal.Phrases;

/** A column of the table of design values. */
public enum AllowableProperty {
    FB("Fb"),
    FT("Ft"),
    FC("Fc"),
    E("E"),
    EMIN("Emin"),
    FB_FLATWISE("Fb flatwise"),
    FB_REPETITIVE("Fb repetitive"),
    FV("Fv"),
    FC_PERP("Fc perpendicular");

    private final String label;

    AllowableProperty(String label) {
        this.label = label;
    }

    /** The name in sentences. */
    public String label() {
        return label;
    }

    /** The name in JSON and in the ids of the working. */
    public String key() {
        return Phrases.key(this);
    }
}
