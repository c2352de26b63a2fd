package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A JSON Schema, read through its references and {@code allOf}, so that no schema's name matters. */
final class Schema {
    private final JsonNode node;
    private final JsonNode document;
    private final List<JsonNode> parts = new ArrayList<>();

    /** @param document where references lead */
    Schema(JsonNode node, JsonNode document) {
        this.node = node;
        this.document = document;
        collect(node);
    }

    private void collect(JsonNode part) {
        // The OpenAPI generator describes a JsonNode by its getters, though it stands for any JSON.
        if (part.path("properties").has("value_node")) {
            return;
        }
        parts.add(part);
        if (part.has("$ref")) {
            collect(target(part));
        }
        part.path("allOf").forEach(this::collect);
    }

    /** The place in the document, by whose identity a comparison knows that it has been here. */
    JsonNode source() {
        return node.size() == 1 && node.has("$ref") ? target(node) : node;
    }

    private JsonNode target(JsonNode reference) {
        return document.requiredAt(reference.get("$ref").asText().substring(1));
    }

    JsonNode keyword(String name) {
        return parts.stream()
                .filter(part -> part.has(name))
                .map(part -> part.get(name))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    boolean has(String keyword) {
        return !keyword(keyword).isMissingNode();
    }

    Schema below(String keyword) {
        return new Schema(keyword(keyword), document);
    }

    /** Empty for any type. Null is left out: an absent value has no key. */
    Set<String> types() {
        Set<String> types = new TreeSet<>();
        JsonNode stated = keyword("type");
        if (stated.isTextual()) {
            types.add(stated.asText());
        }
        stated.forEach(type -> types.add(type.asText()));
        types.remove("null");
        if (types.isEmpty()
                && (keyword("enum").path(0).isTextual() || keyword("const").isTextual())) {
            types.add("string");
        }
        return types;
    }

    Set<String> choices() {
        return words("enum");
    }

    Set<String> required() {
        return words("required");
    }

    Map<String, Schema> properties() {
        Map<String, Schema> properties = new LinkedHashMap<>();
        for (JsonNode part : parts) {
            part.path("properties")
                    .properties()
                    .forEach(member -> properties.put(member.getKey(), new Schema(member.getValue(), document)));
        }
        return properties;
    }

    private Set<String> words(String keyword) {
        Set<String> words = new TreeSet<>();
        parts.forEach(part -> part.path(keyword).forEach(word -> words.add(word.asText())));
        return words;
    }
}
