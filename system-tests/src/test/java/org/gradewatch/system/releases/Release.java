package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Checkout;

/** A folder of {@code releases/}: what one release offered to programs. */
record Release(String version) {
    static final String ROUTES = "openapi.json";
    static final String EVENTS = "asyncapi.yaml";
    static final String SAMPLE_EVENTS = "sample-events.json";
    static final String FLAGS = "flags.json";
    static final String PRINTED_KEYS = "printed-keys.json";

    private static final Path FOLDER = Checkout.root().resolve("releases");

    /** Oldest first. */
    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDER)) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> new Release(folder.getFileName().toString()))
                    .sorted(Comparator.comparing(release -> Version.parse(release.version)))
                    .toList();
        }
    }

    Path folder() {
        return FOLDER.resolve(version);
    }

    Path file(String name) {
        return folder().resolve(name);
    }

    JsonNode read(String name) throws IOException {
        return Json.MAPPER.readTree(file(name).toFile());
    }

    /** @param levels how many levels have a line for each key; deeper ones stay on that line, to keep the file small */
    void write(String name, JsonNode json, int levels) throws IOException {
        Files.writeString(file(name), lines(json, levels, "") + "\n");
    }

    private static String lines(JsonNode json, int levels, String indent) {
        if (levels == 0 || !json.isObject() || json.isEmpty()) {
            return json.toString();
        }
        String inner = indent + " ";
        return json.properties().stream()
                .map(member -> inner + Json.text(member.getKey()) + ": " + lines(member.getValue(), levels - 1, inner))
                .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    }

    /** Fails with each break on a line of its own. */
    void assertKept(List<String> breaks) {
        if (!breaks.isEmpty()) {
            throw new AssertionError(
                    "A program written against " + version + " would break:\n" + String.join("\n", breaks));
        }
    }
}
