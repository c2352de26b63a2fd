package org.gradewatch.platform.access.provider;

import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/** An operator's variables, read through the defaults that the services ship with. */
final class Environment {
    private static final Path DEFAULTS = Path.of("src/main/resources/META-INF/microprofile-config.properties");

    private Environment() {}

    /** Each is NAME=value, without GRADEWATCH_. */
    static Config of(String... variables) {
        Map<String, String> set = new HashMap<>(Map.of("GRADEWATCH_PUBLIC_KEY", "keys/public.pem"));
        for (String variable : variables) {
            String[] parts = variable.split("=", 2);
            set.put("GRADEWATCH_" + parts[0], parts[1]);
        }
        try {
            return new SmallRyeConfigBuilder()
                    .addDefaultInterceptors()
                    .withSources(new PropertiesConfigSource(DEFAULTS.toUri().toURL()))
                    .withDefaultValues(set)
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
