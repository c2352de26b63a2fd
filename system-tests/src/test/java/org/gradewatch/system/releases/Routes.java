package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Checkout;

/** The contracts of the services' OpenAPI documents. Pages are no part of them. */
final class Routes {
    private static final List<String> SERVICES = List.of("ingest", "derivation", "monitoring", "reporting");
    private static final List<String> METHODS = List.of("get", "put", "post", "delete", "patch");

    private Routes() {}

    /** By service, as packaging wrote them, with only the API's routes and the schemas that those reach. */
    static ObjectNode documents() throws IOException {
        ObjectNode documents = Json.MAPPER.createObjectNode();
        for (String service : SERVICES) {
            JsonNode whole = Json.MAPPER.readTree(Checkout.root()
                    .resolve(service + "-service/target/openapi/openapi.json")
                    .toFile());
            ObjectNode kept = documents.putObject(service);
            for (var path : whole.required("paths").properties()) {
                if (path.getKey().startsWith("/api/")) {
                    kept.withObjectProperty("paths").set(path.getKey(), path.getValue());
                    keepReferred(path.getValue(), whole, kept);
                }
            }
        }
        return documents;
    }

    private static void keepReferred(JsonNode node, JsonNode whole, ObjectNode kept) {
        for (String reference : node.findValuesAsText("$ref")) {
            String pointer = reference.substring(1);
            if (kept.at(pointer).isMissingNode()) {
                int last = pointer.lastIndexOf('/');
                kept.withObject(pointer.substring(0, last)).set(pointer.substring(last + 1), whole.requiredAt(pointer));
                keepReferred(whole.at(pointer), whole, kept);
            }
        }
    }

    /** By method and path. The names of a path's parameters are not sent, so they are left out. */
    static Map<String, Contract> contracts(JsonNode documents) {
        Map<String, Contract> contracts = new TreeMap<>();
        for (var service : documents.properties()) {
            JsonNode document = service.getValue();
            for (var path : document.path("paths").properties()) {
                String address =
                        path.getKey().replace("{service}", service.getKey()).replaceAll("\\{[^}]+}", "{}");
                for (String method : METHODS) {
                    if (path.getValue().has(method)) {
                        contracts.put(
                                method.toUpperCase(Locale.ROOT) + " " + address,
                                new Contract(
                                        new Schema(request(path.getKey(), path.getValue(), method), document),
                                        new Schema(responses(path.getValue().get(method)), document)));
                    }
                }
            }
        }
        return contracts;
    }

    private static JsonNode request(String template, JsonNode path, String method) {
        JsonNode operation = path.get(method);
        ObjectNode request = Contract.noParts();
        for (JsonNode parameters : List.of(path.path("parameters"), operation.path("parameters"))) {
            for (JsonNode parameter : parameters) {
                Contract.addPart(
                        request,
                        nameOf(parameter, template),
                        parameter.required("schema"),
                        parameter.path("required").asBoolean());
            }
        }
        JsonNode body = operation.path("requestBody");
        if (!body.isMissingNode()) {
            Contract.addPart(
                    request, "body", content(body), body.path("required").asBoolean());
        }
        ObjectNode roles = Json.MAPPER.createObjectNode().put("type", "string");
        operation
                .path("security")
                .findValues("bearer")
                .forEach(allowed ->
                        allowed.forEach(role -> roles.withArrayProperty("enum").add(role)));
        Contract.addPart(request, "role", roles, false);
        return request;
    }

    private static String nameOf(JsonNode parameter, String template) {
        String name = parameter.required("name").asText();
        String place = parameter.required("in").asText();
        return place.equals("path")
                ? "path segment " + List.of(template.split("/")).indexOf("{" + name + "}")
                : place + " " + name;
    }

    /** A refusal that is no longer given breaks nothing, so of the failures only their common form is kept. */
    private static JsonNode responses(JsonNode operation) {
        ObjectNode responses = Contract.noParts();
        for (var response : operation.path("responses").properties()) {
            if (!response.getKey().matches("[45].*")) {
                Contract.addPart(responses, response.getKey(), content(response.getValue()), false);
            }
        }
        return responses;
    }

    private static JsonNode content(JsonNode message) {
        ObjectNode content = Contract.noParts();
        for (var media : message.path("content").properties()) {
            JsonNode schema = media.getValue().get("schema");
            // An empty schema marks the generator's guess at a route that builds its own response.
            if (schema == null || !schema.isEmpty()) {
                Contract.addPart(content, media.getKey(), schema == null ? content.objectNode() : schema, false);
            }
        }
        return content;
    }
}
