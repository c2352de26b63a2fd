package org.gradewatch.cli.stack.processes;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Something to keep running.
 *
 * @param environment added to the inherited one; secrets go here, since any user can read a command line
 */
public record ChildProgram(
        String name, List<String> command, Map<String, String> environment, BooleanSupplier isReady) {
    @Override
    public String toString() {
        return name;
    }
}
