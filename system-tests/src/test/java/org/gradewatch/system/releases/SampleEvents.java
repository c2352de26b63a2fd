package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Event;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;

/** Made-up events as the records write them: of each type, one with every key and one with only those required. */
final class SampleEvents {
    private static final Map<String, String> TEXTS = Map.of("grade", "No.2", "size", "2x4", "digest", "0".repeat(64));

    private final Map<String, EventType<?>> types;

    SampleEvents(Map<String, EventType<?>> types) {
        this.types = types;
    }

    ObjectNode of(Map<String, Contract> described) {
        ObjectNode samples = Json.MAPPER.createObjectNode();
        described.forEach((type, contract) -> {
            Schema payload = contract.gives().properties().get("payload");
            samples.putObject(type)
                    .<ObjectNode>set("full", rewritten(type, example("", payload, true)))
                    .set("least", rewritten(type, example("", payload, false)));
        });
        return samples;
    }

    /** Where today's records fail to read a released event, or write it back with a value lost or changed. */
    List<String> breaks(JsonNode released) {
        List<String> breaks = new ArrayList<>();
        for (var type : released.properties()) {
            if (!types.containsKey(type.getKey())) {
                breaks.add(type.getKey() + ": has no record");
                continue;
            }
            for (var sample : type.getValue().properties()) {
                String place = type.getKey() + " (" + sample.getKey() + ")";
                JsonNode then = sample.getValue();
                try {
                    compare(place, then, rewritten(type.getKey(), then.required("payload")), breaks);
                } catch (IllegalArgumentException unreadable) {
                    breaks.add(place + ": cannot be read: " + unreadable.getMessage());
                }
            }
        }
        return breaks;
    }

    /** Read from a tree, because specimens that are read from bytes are written back as those bytes. */
    private JsonNode rewritten(String type, JsonNode payload) {
        Event event = Json.read(payload, types.get(type).data());
        return Json.tree(Json.MAPPER
                .createObjectNode()
                .put("topic", event.eventType().topic().kafkaName())
                .put("key", event.key())
                .set("payload", Json.tree(event)));
    }

    private static void compare(String place, JsonNode then, JsonNode now, List<String> breaks) {
        if (then.isObject() && now.isObject()) {
            then.properties()
                    .forEach(member -> compare(
                            place + " > " + member.getKey(), member.getValue(), now.path(member.getKey()), breaks));
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int index = 0; index < then.size(); index++) {
                compare(place + "[]", then.get(index), now.get(index), breaks);
            }
        } else if (!then.equals(now)) {
            breaks.add(place + ": was " + then + " and is " + (now.isMissingNode() ? "gone" : now));
        }
    }

    private static JsonNode example(String key, Schema schema, boolean full) {
        if (schema.has("enum")) {
            return schema.keyword("enum").get(0);
        }
        var nodes = Json.MAPPER.getNodeFactory();
        return switch (schema.types().iterator().next()) {
            case "object" -> {
                ObjectNode object = nodes.objectNode();
                schema.properties().forEach((name, member) -> {
                    if (full || schema.required().contains(name)) {
                        object.set(name, example(name, member, full));
                    }
                });
                yield object;
            }
            case "array" -> nodes.arrayNode().add(example(key, schema.below("items"), full));
            case "integer" -> nodes.numberNode(2);
            case "number" -> nodes.numberNode(0.75);
            case "boolean" -> nodes.booleanNode(true);
            default -> nodes.textNode(text(key, schema.keyword("format").asText()));
        };
    }

    private static String text(String key, String format) {
        return switch (format) {
            case "date-time" -> "2020-01-02T03:04:05Z";
            case "date" -> "2020-01-02";
            default -> TEXTS.getOrDefault(key, "made-up " + key);
        };
    }
}
