package org.gradewatch.api.composite;

import java.util.List;
import org.gradewatch.api.WaiverRequest;
import org.jspecify.annotations.Nullable;

/** @param digest of the draft that was reviewed */
public record ProductPublishRequest(String digest, @Nullable List<WaiverRequest> waivers) {}
