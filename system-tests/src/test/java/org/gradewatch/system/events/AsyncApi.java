package org.gradewatch.system.events;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Checkout;
import org.yaml.snakeyaml.Yaml;

/** The messages of docs/asyncapi.yaml. */
final class AsyncApi {
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);

    private AsyncApi() {}

    /** Its schemas have their references resolved, and refuse any key that they do not describe. */
    record Message(String topic, JsonNode headers, JsonNode payload) {}

    /** By CloudEvents type. */
    static Map<String, Message> messages() {
        JsonNode document = read();
        Map<String, Message> messages = new TreeMap<>();
        for (JsonNode channel : strict(document.required("channels"), document)) {
            for (JsonNode message : channel.required("messages")) {
                messages.put(
                        message.required("name").asText(),
                        new Message(
                                channel.required("address").asText(),
                                message.required("headers"),
                                message.required("payload")));
            }
        }
        return messages;
    }

    static List<String> faults(JsonNode schema, JsonNode value) {
        return SCHEMAS.getSchema(schema).validate(value).stream()
                .map(ValidationMessage::getMessage)
                .toList();
    }

    private static JsonNode strict(JsonNode node, JsonNode document) {
        if (node.has("$ref")) {
            return strict(document.requiredAt(node.get("$ref").asText().substring(1)), document);
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode copy = Json.MAPPER.createObjectNode();
        node.properties().forEach(entry -> copy.set(entry.getKey(), strict(entry.getValue(), document)));
        return node.has("properties") ? copy.put("additionalProperties", false) : copy;
    }

    private static JsonNode read() {
        try {
            return Json.tree(new Yaml().load(Files.readString(Checkout.root().resolve("docs/asyncapi.yaml"))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
