package org.gradewatch.api.groups;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param studies those that derive its values. Their programs are the group's */
public record GroupRequest(List<String> species, @Nullable List<String> studies) {}
