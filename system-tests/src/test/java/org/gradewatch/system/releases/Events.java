package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Checkout;
import org.yaml.snakeyaml.Yaml;

/** The contracts of an AsyncAPI document. Each event is both given and taken, since released ones are replayed. */
final class Events {
    private Events() {}

    static Path description() {
        return Checkout.root().resolve("docs/asyncapi.yaml");
    }

    static JsonNode read(Path yaml) throws IOException {
        return Json.tree(new Yaml().load(Files.readString(yaml)));
    }

    /** By CloudEvents type. */
    static Map<String, Contract> contracts(JsonNode document) {
        Map<String, Contract> contracts = new TreeMap<>();
        for (JsonNode channel : document.required("channels")) {
            for (JsonNode reference : channel.required("messages")) {
                var message = new Schema(reference, document);
                ObjectNode event = Contract.noParts();
                Contract.addPart(event, "topic", event.objectNode().set("const", channel.required("address")), true);
                Contract.addPart(event, "headers", message.keyword("headers"), true);
                Contract.addPart(event, "payload", message.keyword("payload"), true);
                var schema = new Schema(event, document);
                contracts.put(message.keyword("name").asText(), new Contract(schema, schema));
            }
        }
        return contracts;
    }
}
