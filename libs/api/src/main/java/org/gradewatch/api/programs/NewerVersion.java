package org.gradewatch.api.programs;

import java.util.List;

/**
 * The latest version of a program's study, where the program is still on an older one.
 *
 * @param values the dry values of the program's cell, old beside new
 */
public record NewerVersion(int version, String message, String nextStep, List<ValueChange> values) {}
