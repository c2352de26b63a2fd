package org.gradewatch.ingest.sampling;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.files.MillFile;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.sampling.Producer;

/** The register's figures that a plan was drawn from. */
record DrawnRegister(List<Producer> producers) {
    /** The active mills that list one of the species, or list none. */
    static DrawnRegister of(List<Mill> register, List<String> species) {
        List<Mill> active = register.stream().filter(Mill::active).toList();
        if (active.isEmpty()) {
            throw Problem.conflict("The register has no active mill to draw from. Bring in your mills first.");
        }
        for (String one : species) {
            if (active.stream().noneMatch(mill -> lists(mill, one))) {
                throw Problem.invalid(
                        "species",
                        "No active mill lists the species " + one
                                + ". Write it as the register does, or name no species to draw from every mill.");
            }
        }
        var drawn = new DrawnRegister(active.stream()
                .filter(mill -> species.isEmpty()
                        || mill.species().isEmpty()
                        || species.stream().anyMatch(one -> lists(mill, one)))
                .map(mill -> new Producer(mill.code(), mill.region(), mill.productionMmbf()))
                .toList());
        drawn.requireRepeatable();
        return drawn;
    }

    byte[] file() {
        return MillFile.csv(producers);
    }

    /** A file's "south" is read as its "South", so a reviewer would get another draw than ours. */
    private void requireRepeatable() {
        Map<String, Producer> read = MillFile.read(file(), ReadOptions.DEFAULT).producers().stream()
                .collect(Collectors.toMap(Producer::mill, Function.identity()));
        for (Producer mill : producers) {
            Producer again = read.get(mill.mill());
            if (again == null) {
                throw Problem.conflict("The code " + mill.mill() + " reads as a row of totals in a file of mills, so"
                        + " the draw could not be repeated. Give the mill another code.");
            }
            if (!again.region().equals(mill.region())) {
                throw Problem.conflict("The region of " + mill.mill() + " is written “" + mill.region()
                        + "”. Change it to “" + again.region() + "” in the register, so that it counts as one region.");
            }
        }
    }

    private static boolean lists(Mill mill, String species) {
        return mill.species().stream().anyMatch(species::equalsIgnoreCase);
    }
}
