package org.gradewatch.derivation.studies;

import java.time.Instant;

/** When and from what a study's values were last derived. */
public record Draft(String digest, StudyInputs inputs, int specimenCount, String softwareVersion, Instant derivedAt) {}
