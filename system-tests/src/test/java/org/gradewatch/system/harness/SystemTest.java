package org.gradewatch.system.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a class of tests that use a {@link RunningSystem}. A failure comes with what its processes logged. Classes run
 * beside each other, so one that disturbs the shared system is also {@code @Isolated}.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(LogsOnFailure.class)
public @interface SystemTest {}
