package org.gradewatch.api.signoffs;

import java.util.List;
import org.gradewatch.api.studies.PublishRequest;
import org.jspecify.annotations.Nullable;

/** @param reasons one for each required check that did not run and has no reason yet */
public record SignOffRequest(
        @Nullable String note, @Nullable List<PublishRequest.ReasonRequest> reasons) {}
