package org.gradewatch.api.mills;

/** Another way in which pieces name a mill. */
public record MillSpelling(String spelling) {}
