package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gradewatch.events.Json;
import org.gradewatch.system.releases.SchemaComparison.Direction;

/** What one route, event or command takes from a program, and what it gives. */
record Contract(Schema takes, Schema gives) {
    private static final Schema NOTHING = new Schema(MissingNode.getInstance(), MissingNode.getInstance());

    /** @param schemas by name, with no references */
    static Map<String, Contract> taking(JsonNode schemas) {
        return each(schemas, schema -> new Contract(schema, NOTHING));
    }

    static Map<String, Contract> giving(JsonNode schemas) {
        return each(schemas, schema -> new Contract(NOTHING, schema));
    }

    private static Map<String, Contract> each(JsonNode schemas, Function<Schema, Contract> contract) {
        Map<String, Contract> contracts = new TreeMap<>();
        schemas.properties()
                .forEach(named -> contracts.put(named.getKey(), contract.apply(new Schema(named.getValue(), schemas))));
        return contracts;
    }

    /** Every way in which today's contracts fail a program written against the released ones. */
    static List<String> breaks(Map<String, Contract> released, Map<String, Contract> today) {
        if (released.isEmpty()) {
            throw new IllegalArgumentException("The release has nothing to compare with");
        }
        List<String> breaks = new ArrayList<>();
        var taken = new SchemaComparison(Direction.TAKES, breaks);
        var given = new SchemaComparison(Direction.GIVES, breaks);
        released.forEach((name, then) -> {
            Contract now = today.get(name);
            if (now == null) {
                breaks.add(name + ": is gone");
            } else {
                taken.compare(name + " takes", then.takes, now.takes);
                given.compare(name + " gives", then.gives, now.gives);
            }
        });
        return breaks;
    }

    /** The schema of an object, to be filled by {@link #addPart}. */
    static ObjectNode noParts() {
        ObjectNode schema = Json.MAPPER.createObjectNode().put("type", "object");
        schema.putObject("properties");
        return schema;
    }

    static void addPart(ObjectNode whole, String name, JsonNode schema, boolean required) {
        whole.withObjectProperty("properties").set(name, schema);
        if (required) {
            whole.withArrayProperty("required").add(name);
        }
    }
}
