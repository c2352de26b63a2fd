package org.gradewatch.derivation.versions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;

/** Where two results of one study differ. Wording is no difference, nor is a further check that fails nothing. */
final class ResultDifferences {
    /** The last digits of a power or a logarithm may differ between processors. */
    private static final double NOISE = 1e-9;

    private ResultDifferences() {}

    static List<String> between(DerivationResult before, DerivationResult after) {
        Set<String> known = before.diagnostics().stream().map(Diagnostic::name).collect(Collectors.toSet());
        boolean addedCellsKnown = before.cellChecks().stream().anyMatch(cell -> cell.addedSpecies() != null);
        List<String> differences = new ArrayList<>();
        compare("", comparable(before, known, addedCellsKnown), comparable(after, known, addedCellsKnown), differences);
        return differences;
    }

    /** A waived diagnostic is one that failed. */
    private static JsonNode comparable(DerivationResult result, Set<String> known, boolean addedCellsKnown) {
        var json = (ObjectNode) Json.tree(result);
        ObjectNode outcomes = json.putObject("diagnostics");
        for (Diagnostic check : result.diagnostics()) {
            if (known.contains(check.name()) || check.blocks()) {
                outcomes.set(
                        check.name(), Json.tree(check.outcome() == Outcome.WAIVED ? Outcome.FAILED : check.outcome()));
            }
        }
        return json.set(
                "cell_checks",
                Json.tree(result.cellChecks().stream()
                        .filter(cell -> addedCellsKnown || cell.addedSpecies() == null)
                        .toList()));
    }

    private static void compare(String path, JsonNode published, JsonNode now, List<String> differences) {
        if (published.isObject() && now.isObject()) {
            var keys = new TreeSet<String>();
            published.fieldNames().forEachRemaining(keys::add);
            now.fieldNames().forEachRemaining(keys::add);
            keys.forEach(key ->
                    compare(path.isEmpty() ? key : path + "." + key, published.path(key), now.path(key), differences));
        } else if (published.isArray() && now.isArray()) {
            for (int i = 0; i < Math.max(published.size(), now.size()); i++) {
                compare(path + "[" + i + "]", published.path(i), now.path(i), differences);
            }
        } else if (!agree(published, now)) {
            differences.add(path + " was " + shown(published) + " and is now " + shown(now));
        }
    }

    private static boolean agree(JsonNode published, JsonNode now) {
        return (published.isNumber() && now.isNumber())
                ? Math.abs(published.asDouble() - now.asDouble()) <= NOISE * Math.abs(published.asDouble())
                : published.equals(now);
    }

    private static String shown(JsonNode value) {
        return value.isMissingNode() ? "absent" : value.toString();
    }
}
