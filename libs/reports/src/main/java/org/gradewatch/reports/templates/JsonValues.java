package org.gradewatch.reports.templates;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.ValueResolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradewatch.events.Json;
import org.jspecify.annotations.Nullable;

/** Templates see every value as its JSON, so a name on a page is the name in the API. */
public final class JsonValues {
    /** A JSON object. Not a Map, whose own {@code size} and {@code values} would hide keys with those names. */
    public record Fields(Map<String, Object> byName) {
        @Nullable
        Object resolve(EvalContext context) {
            String name = context.getName();
            if (!context.getParams().isEmpty()) {
                return byName.get(new Arguments(context).text(0));
            }
            return Set.of("entries", "entrySet").contains(name) && !byName.containsKey(name)
                    ? List.copyOf(byName.entrySet())
                    : byName.getOrDefault(
                            name, byName.get(PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(name)));
        }
    }

    private JsonValues() {}

    public static @Nullable Object of(@Nullable Object value) {
        return value == null || value instanceof Fields
                ? value
                : unwrap(value instanceof JsonNode node ? node : Json.tree(value));
    }

    static <T> T as(Object value, Class<T> type) {
        return type.isInstance(value) ? type.cast(value) : Json.MAPPER.convertValue(plain(value), type);
    }

    private static Object plain(Object value) {
        if (value instanceof Fields fields) {
            var byName = new LinkedHashMap<String, Object>();
            fields.byName().forEach((name, inner) -> byName.put(name, plain(inner)));
            return byName;
        }
        return value;
    }

    static ValueResolver resolver() {
        return ValueResolver.builder()
                .appliesTo(context -> context.getBase() instanceof Fields
                        && (context.getParams().isEmpty() || context.getName().equals("get")))
                .priority(200)
                .resolveSync(context -> ((Fields) context.getBase()).resolve(context))
                .build();
    }

    static ValueResolver listResolver() {
        return ValueResolver.builder()
                .appliesTo(context -> context.getBase() instanceof List
                        && Set.of("where", "reversed").contains(context.getName()))
                .resolveSync(context -> {
                    List<Object> items = new ArrayList<>((List<?>) context.getBase());
                    if (context.getName().equals("reversed")) {
                        Collections.reverse(items);
                    } else {
                        var wanted = new Arguments(context);
                        items.removeIf(item -> !(of(item) instanceof Fields fields
                                && wanted.get(1).equals(fields.byName().get(wanted.text(0)))));
                    }
                    return items;
                })
                .build();
    }

    private static @Nullable Object unwrap(JsonNode node) {
        return switch (node.getNodeType()) {
            case OBJECT -> fields(node);
            case ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                node.forEach(item -> items.add(unwrap(item)));
                yield items;
            }
            case NUMBER -> node.numberValue();
            case BOOLEAN -> node.booleanValue();
            case NULL, MISSING -> null;
            default -> node.asText();
        };
    }

    private static Fields fields(JsonNode object) {
        var byName = new LinkedHashMap<String, Object>();
        for (var field : object.properties()) {
            Object value = unwrap(field.getValue());
            if (value != null) {
                byName.put(field.getKey(), value);
            }
        }
        return new Fields(byName);
    }
}
