package org.gradewatch.system.shipping;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Checkout;
import org.yaml.snakeyaml.Yaml;

/** The environments that docker-compose.yml and the Kubernetes manifests give their containers. */
final class DeploymentFiles {
    private static final Pattern COMPOSE_VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");
    private static final Pattern KUBERNETES_VARIABLE = Pattern.compile("\\$\\((\\w+)\\)");
    private static final String CONTAINER = "/spec/template/spec/containers/0";

    private DeploymentFiles() {}

    /** @param dotEnv what the user puts in .env */
    static Map<String, String> compose(String container, Map<String, String> dotEnv) throws IOException {
        Map<String, String> environment =
                textsOf(read("docker-compose.yml").requiredAt("/services/" + container + "/environment"));
        environment.replaceAll((name, value) -> COMPOSE_VARIABLE
                .matcher(value)
                .replaceAll(variable -> Matcher.quoteReplacement(
                        variable.group(2).equals("-") ? variable.group(3) : dotEnv.get(variable.group(1)))));
        return environment;
    }

    /** @param secret the entries of the Secret that the user makes */
    static Map<String, String> kubernetes(StackService service, Map<String, String> secret) throws IOException {
        Map<String, String> environment =
                textsOf(read("deploy/kubernetes/settings.yaml").required("data"));
        environment.putAll(secret);
        for (String file : new String[] {"every-service", service.id()}) {
            for (JsonNode variable : read("deploy/kubernetes/" + file + ".yaml").requiredAt(CONTAINER + "/env")) {
                boolean podName =
                        variable.at("/valueFrom/fieldRef/fieldPath").asText().equals("metadata.name");
                environment.put(
                        variable.required("name").asText(),
                        podName
                                ? service.id() + "-0"
                                : KUBERNETES_VARIABLE
                                        .matcher(variable.required("value").asText())
                                        .replaceAll(reference -> environment.get(reference.group(1))));
            }
        }
        return environment;
    }

    static String readinessPath(StackService service) throws IOException {
        return read("deploy/kubernetes/" + service.id() + ".yaml")
                .requiredAt(CONTAINER + "/readinessProbe/httpGet/path")
                .asText();
    }

    private static Map<String, String> textsOf(JsonNode mapping) {
        Map<String, String> texts = new LinkedHashMap<>();
        mapping.properties()
                .forEach(entry -> texts.put(entry.getKey(), entry.getValue().asText()));
        return texts;
    }

    /** The file's first document. */
    private static JsonNode read(String file) throws IOException {
        return Json.tree(new Yaml()
                .loadAll(Files.readString(Checkout.root().resolve(file)))
                .iterator()
                .next());
    }
}
