package org.gradewatch.held;

import java.util.List;

/**
 * A CDI event, fired in the inbox's transaction when specimens join samples that are not known to be closed. It names
 * them all at once, so that a hundred rigs cost an observer one query.
 *
 * @param series those that the samples belong to
 */
public record OpenSamplesGrew(List<String> samples, List<String> series) {}
