package org.gradewatch.events;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.gradewatch.standards.d1990.CellStatistics;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;

/** Grades and sizes are plain text in JSON, as values and as keys. A figure that is not known has no key. */
final class LumberTypes extends SimpleModule {
    private static final long serialVersionUID = 1L;
    private static final int MOST_REMEMBERED = 1000;

    LumberTypes() {
        asText(Grade.class, Grade::parse);
        asText(NominalSize.class, NominalSize::parse);
        setMixInAnnotation(CellStatistics.class, UnknownFigures.class);
    }

    private <T> void asText(Class<T> type, Function<String, T> parse) {
        // A million specimens repeat a handful of names: parse each once and share the instance.
        Map<String, T> known = new ConcurrentHashMap<>();
        addSerializer(type, ToStringSerializer.instance);
        addDeserializer(type, new StdScalarDeserializer<T>(type) {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
                String text = context.readValue(json, String.class);
                return known.size() < MOST_REMEMBERED ? known.computeIfAbsent(text, parse) : parse.apply(text);
            }
        });
        addKeyDeserializer(type, new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) {
                return parse.apply(key);
            }
        });
    }
}
