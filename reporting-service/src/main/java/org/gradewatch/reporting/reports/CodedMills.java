package org.gradewatch.reporting.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.events.Json;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.d1990.comparison.Comparison;

/**
 * A comparison for a report that leaves the agency: each mill under its code, never its name. Without a register there
 * are no codes, and mills stay as their pieces write them.
 */
record CodedMills(Comparison comparison, List<String> warnings) {
    /** Such as M07, which gives no name away. */
    private static final Pattern LIKE_A_CODE = Pattern.compile("[A-Z]{0,2}[-_ ]?\\d+");

    static CodedMills of(Comparison comparison, MillMatcher register) {
        if (register.isEmpty()) {
            return new CodedMills(comparison, List.of());
        }
        JsonNode tree = Json.tree(comparison);
        Map<String, String> unregistered = new LinkedHashMap<>();
        Set<String> split = new TreeSet<>();
        for (JsonNode mills : tree.required("results").findValues("mills")) {
            Set<String> listed = new HashSet<>();
            for (JsonNode mill : mills) {
                String written = mill.required("name").asText();
                String code = register.codeOf(written)
                        .orElseGet(() -> LIKE_A_CODE.matcher(written).matches()
                                ? written
                                : unregistered.computeIfAbsent(
                                        written, name -> "Unknown " + (unregistered.size() + 1)));
                ((ObjectNode) mill).put("name", code);
                if (!listed.add(code)) {
                    split.add(code);
                }
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!unregistered.isEmpty()) {
            warnings.add("Mills that are not in the register have no code, and are shown as "
                    + Omissions.named(unregistered.values()) + ".");
        }
        if (!split.isEmpty()) {
            warnings.add(
                    "The pieces write these mills in more than one way, and the verdict counts each way as a mill: "
                            + Omissions.named(split) + ".");
        }
        return new CodedMills(Json.read(tree, Comparison.class), warnings);
    }
}
