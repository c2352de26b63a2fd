package org.gradewatch.api.mills;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.gradewatch.standards.specimens.Specimen;

/** A piece as its own mill may see it: without its position, its rig, what it replaces or its cells as they were sent. */
public record MillPiece(String sample, @JsonUnwrapped Specimen specimen) {}
