package org.gradewatch.derivation.versions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Outcome;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;

/** Where two results of one study differ. Wording is no difference, nor is a further check that fails nothing. */
final class ResultDifferences {
    /** The last digits of a power or a logarithm may differ between processors. */
    private static final double NOISE = 1e-9;

    private static final String CHECKS = "diagnostics";
    private static final Pattern INDEX = Pattern.compile("\\[(\\d+)]");

    /** By its JSON path, and as a page says it. */
    record Difference(String text, Message inWords) {}

    private ResultDifferences() {}

    static List<Difference> between(DerivationResult before, DerivationResult after) {
        Set<String> known = before.diagnostics().stream().map(Diagnostic::name).collect(Collectors.toSet());
        boolean addedCellsKnown = before.cellChecks().stream().anyMatch(cell -> cell.addedSpecies() != null);
        List<Difference> differences = new ArrayList<>();
        compare("", comparable(before, known, addedCellsKnown), comparable(after, known, addedCellsKnown), differences);
        return differences;
    }

    /** A waived diagnostic is one that failed. */
    private static JsonNode comparable(DerivationResult result, Set<String> known, boolean addedCellsKnown) {
        var json = (ObjectNode) Json.tree(result);
        ObjectNode outcomes = json.putObject(CHECKS);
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

    private static void compare(String path, JsonNode published, JsonNode now, List<Difference> differences) {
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
            differences.add(new Difference(
                    path + " was " + shown(published) + " and is now " + shown(now),
                    Message.of("{} was {was} and is now {now}", label(path), said(path, published), said(path, now))));
        }
    }

    private static boolean agree(JsonNode published, JsonNode now) {
        return (published.isNumber() && now.isNumber())
                ? Math.abs(published.asDouble() - now.asDouble()) <= NOISE * Math.abs(published.asDouble())
                : published.equals(now);
    }

    /** Rows are counted from 1. */
    private static String label(String path) {
        return path.startsWith(CHECKS + ".")
                ? "The check “" + Labels.ofCheck(path.substring(CHECKS.length() + 1)) + "”"
                : Labels.ofField(INDEX.matcher(path).replaceAll(row -> ".row " + (Integer.parseInt(row.group(1)) + 1)));
    }

    private static Object said(String path, JsonNode value) {
        if (!value.isValueNode()) {
            return value.isMissingNode() ? "absent" : "present";
        }
        Optional<QuantityUnit> unit = QuantityUnit.ending(path).filter(found -> value.isNumber());
        return unit.isPresent() ? new Quantity(value.asDouble(), unit.get()) : Labels.inSentence(value.asText());
    }

    private static String shown(JsonNode value) {
        return value.isMissingNode() ? "absent" : value.toString();
    }
}
