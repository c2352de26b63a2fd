package org.gradewatch.api.signoffs;

import java.time.Instant;
import java.util.List;
import org.gradewatch.events.SignOffSubject;

/** An item of an approver's queue. */
public record AwaitedSignOff(SignOffSubject subject, List<String> madeBy, Instant madeAt) {}
