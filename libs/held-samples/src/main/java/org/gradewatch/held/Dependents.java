package org.gradewatch.held;

import java.util.List;
import org.gradewatch.events.DeletionStep;

/** Implemented by each service that holds samples. */
public interface Dependents {
    /** What rests on the thing in this service, each as a phrase such as "the study pine". */
    List<String> of(DeletionStep thing);
}
