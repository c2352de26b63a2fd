package org.gradewatch.system.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;
import org.gradewatch.events.TokenRevoked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds the description to the event records, for the optional keys and values that no one run sends. */
class AsyncApiTest {
    private final Map<String, AsyncApi.Message> messages = AsyncApi.messages();

    @Test
    void everyEventRecordIsDescribedKeyForKey() throws ReflectiveOperationException {
        Map<String, EventType<?>> types = EventTypes.byName();

        assertThat(messages.keySet()).hasSameElementsAs(types.keySet());
        types.forEach((name, type) -> {
            assertThat(messages.get(name).topic()).isEqualTo(type.topic().kafkaName());
            assertDescribes(messages.get(name).payload(), type.data());
        });
    }

    @Test
    void anEventThatDiffersFromItsDescriptionWouldBeNoticed() {
        JsonNode schema = messages.get(TokenRevoked.TYPE.name()).payload();
        var event = (ObjectNode) Json.tree(new TokenRevoked("one", Instant.EPOCH));

        assertThat(AsyncApi.faults(schema, event)).isEmpty();
        assertThat(AsyncApi.faults(schema, event.deepCopy().put("more", 1))).hasSize(1);
        assertThat(AsyncApi.faults(schema, event.deepCopy().put("revoked_at", "today")))
                .hasSize(1);
        assertThat(AsyncApi.faults(schema, event.deepCopy().without("token_id")))
                .hasSize(1);
    }

    private static void assertDescribes(JsonNode schema, Type type) {
        if (type instanceof ParameterizedType map && map.getRawType() == Map.class) {
            assertThat(schema.path("type").asText()).as(type.getTypeName()).isEqualTo("object");
        } else if (type instanceof ParameterizedType list) {
            assertDescribes(schema.required("items"), list.getActualTypeArguments()[0]);
        } else if (type instanceof Class<?> plain && plain.isEnum()) {
            assertThat(schema.path("enum"))
                    .as(plain.getName())
                    .containsExactlyInAnyOrderElementsOf(Json.tree(plain.getEnumConstants()));
        } else if (type instanceof Class<?> plain && schema.has("properties")) {
            assertDescribesRecord(schema, plain);
        }
    }

    private static void assertDescribesRecord(JsonNode schema, Class<?> record) {
        List<String> keys = new ArrayList<>();
        List<String> required = new ArrayList<>();
        for (RecordComponent component : record.getRecordComponents()) {
            String key = SnakeCaseStrategy.INSTANCE.translate(component.getName());
            keys.add(key);
            boolean leftOutWhenEmpty = component.getAccessor().isAnnotationPresent(JsonInclude.class);
            if (!leftOutWhenEmpty && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                required.add(key);
            }
            assertDescribes(schema.requiredAt("/properties/" + key), component.getGenericType());
        }
        assertThat(schema.get("properties").fieldNames())
                .toIterable()
                .as("the keys of " + record.getName())
                .hasSameElementsAs(keys);
        assertThat(schema.path("required"))
                .as("the required keys of " + record.getName())
                .extracting(JsonNode::asText)
                .hasSameElementsAs(required);
    }
}
