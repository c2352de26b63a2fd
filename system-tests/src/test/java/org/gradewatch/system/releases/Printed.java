package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.events.Json;

/** The schema that a command's output shows: its keys and the types of their values. */
final class Printed {
    /** A step of working names its inputs for people, and a corrected rule may have others. */
    private static final String NAMED_FOR_PEOPLE = "inputs";

    private Printed() {}

    static List<String> breaks(JsonNode released, JsonNode today) {
        return Contract.breaks(Contract.giving(released), Contract.giving(today));
    }

    static ObjectNode json(JsonNode output) {
        return common(List.of(output));
    }

    static ObjectNode csv(String output) {
        ObjectNode columns = Contract.noParts();
        for (String column : output.lines().findFirst().orElseThrow().split(",")) {
            Contract.addPart(columns, column, columns.objectNode(), false);
        }
        return columns;
    }

    /** The items of a list are taken together, since each leaves out its absent keys. */
    private static ObjectNode common(List<JsonNode> values) {
        ObjectNode schema = Json.MAPPER.createObjectNode();
        List<String> types =
                values.stream().map(Printed::typeOf).distinct().sorted().toList();
        if (!types.isEmpty()) {
            schema.set("type", Json.tree(types.size() == 1 ? types.get(0) : types));
        }
        List<JsonNode> items = new ArrayList<>();
        Map<String, List<JsonNode>> members = new LinkedHashMap<>();
        for (JsonNode value : values) {
            if (value.isArray()) {
                value.forEach(items::add);
            }
            value.properties()
                    .forEach(member -> members.computeIfAbsent(member.getKey(), key -> new ArrayList<>())
                            .add(member.getValue()));
        }
        if (!items.isEmpty()) {
            schema.set("items", common(items));
        }
        members.forEach((key, found) -> {
            ObjectNode member = common(found);
            Contract.addPart(schema, key, key.equals(NAMED_FOR_PEOPLE) ? member.without("properties") : member, false);
        });
        return schema;
    }

    private static String typeOf(JsonNode value) {
        return value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    }
}
