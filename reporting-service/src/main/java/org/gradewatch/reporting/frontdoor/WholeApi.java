package org.gradewatch.reporting.frontdoor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.gradewatch.events.Json;

/** Merges the services' OpenAPI documents. Only routes under the API are kept: pages are not part of it. */
final class WholeApi {
    private static final String SCHEMA_REFERENCE = "#/components/schemas/";

    private final ObjectNode whole = Json.MAPPER.createObjectNode();

    JsonNode document() {
        return whole;
    }

    void add(String service, JsonNode original) {
        JsonNode document = withOwnNamesForClashes(service, original);
        whole.set("openapi", document.get("openapi"));
        whole.withObjectProperty("info")
                .put("title", "Gradewatch")
                .put("version", document.path("info").path("version").asText());
        for (var path : document.path("paths").properties()) {
            if (path.getKey().startsWith(RoutedService.API + "/")) {
                whole.withObjectProperty("paths").set(path.getKey(), path.getValue());
            }
        }
        for (var kind : document.path("components").properties()) {
            whole.withObjectProperty("components")
                    .withObjectProperty(kind.getKey())
                    .setAll((ObjectNode) kind.getValue());
        }
    }

    /** Two services may mean different things by one schema name; the later one's name gains its service's. */
    private JsonNode withOwnNamesForClashes(String service, JsonNode original) {
        JsonNode document = original.deepCopy();
        String prefix = service.substring(0, 1).toUpperCase(Locale.ROOT) + service.substring(1);
        // A renaming changes the schemas that refer to it, which may then clash in turn.
        for (Set<String> names = clashes(document); !names.isEmpty(); names = clashes(document)) {
            names.forEach(name -> rename(document, name, prefix + name));
        }
        return document;
    }

    private Set<String> clashes(JsonNode document) {
        JsonNode known = whole.path("components").path("schemas");
        Set<String> names = new HashSet<>();
        for (var schema : document.path("components").path("schemas").properties()) {
            if (known.has(schema.getKey()) && !known.get(schema.getKey()).equals(schema.getValue())) {
                names.add(schema.getKey());
            }
        }
        return names;
    }

    private static void rename(JsonNode document, String name, String newName) {
        ObjectNode schemas = document.withObject("/components/schemas");
        schemas.set(newName, schemas.remove(name));
        for (JsonNode referrer : document.findParents("$ref")) {
            if (referrer.get("$ref").asText().equals(SCHEMA_REFERENCE + name)) {
                ((ObjectNode) referrer).put("$ref", SCHEMA_REFERENCE + newName);
            }
        }
    }
}
