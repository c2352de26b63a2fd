package org.gradewatch.held;

import org.gradewatch.events.DeletionStep;
import java.util.List;


/** Implemented by each service that holds samples. */
public interface Dependents {
 /** What rests on the thing in this service, each as a phrase such as "the study pine". */
 List<String> of(DeletionStep thing);
}
