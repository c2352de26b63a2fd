package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds where a schema breaks a released one. A field that many routes share is reported at the first. */
final class SchemaComparison {
    /** What is taken may only widen, and what is given may only narrow. Either may gain keys and enum values. */
    enum Direction {
        TAKES,
        GIVES
    }

    /** Once stated, these may not change. The last two are of flags. */
    private static final List<String> FIXED = List.of("default", "x-repeatable", "x-split");

    private final Direction direction;
    private final List<String> breaks;
    private final Map<JsonNode, Set<JsonNode>> compared = new IdentityHashMap<>();

    SchemaComparison(Direction direction, List<String> breaks) {
        this.direction = direction;
        this.breaks = breaks;
    }

    void compare(String place, Schema then, Schema now) {
        if (then.has("oneOf") || then.has("anyOf")) {
            throw new UnsupportedOperationException(place + ": alternatives cannot be compared");
        }
        // A release promised nothing of what it left undescribed.
        if (then.types().isEmpty() || !isFirstVisit(then, now)) {
            return;
        }
        Schema narrow = direction == Direction.TAKES ? then : now;
        Schema wide = direction == Direction.TAKES ? now : then;
        if (!typesFit(narrow.types(), wide.types())) {
            breaks.add(place + ": was " + named(then.types()) + " and is " + named(now.types()));
            return;
        }
        for (String keyword : FIXED) {
            if (then.has(keyword) && !then.keyword(keyword).equals(now.keyword(keyword))) {
                changed(place, keyword, then, now);
            }
        }
        Limits.exceeded(narrow, wide).forEach(keyword -> changed(place, keyword, then, now));
        compareChoices(place, then, now);
        compareKeys(place, then, now);
        compare(place + "[]", then.below("items"), now.below("items"));
        compare(place + " > *", then.below("additionalProperties"), now.below("additionalProperties"));
    }

    private boolean isFirstVisit(Schema then, Schema now) {
        return compared.computeIfAbsent(then.source(), source -> Collections.newSetFromMap(new IdentityHashMap<>()))
                .add(now.source());
    }

    private static boolean typesFit(Set<String> narrow, Set<String> wide) {
        return !narrow.isEmpty()
                && !wide.isEmpty()
                && narrow.stream()
                        .allMatch(type -> wide.contains(type) || (type.equals("integer") && wide.contains("number")));
    }

    private void compareChoices(String place, Schema then, Schema now) {
        if (!now.has("enum")) {
            return;
        }
        if (!then.has("enum") && direction == Direction.TAKES) {
            breaks.add(place + ": is now limited to " + now.choices());
        }
        then.choices().stream()
                .filter(choice -> !now.choices().contains(choice))
                .forEach(choice -> breaks.add(place + ": lost the value " + choice));
    }

    private void compareKeys(String place, Schema then, Schema now) {
        if (!then.has("properties")) {
            return;
        }
        Map<String, Schema> keys = now.properties();
        then.properties().forEach((key, schema) -> {
            if (!keys.containsKey(key)) {
                breaks.add(place + " > " + key + ": is gone");
                return;
            }
            if (direction == Direction.GIVES
                    && then.required().contains(key)
                    && !now.required().contains(key)) {
                breaks.add(place + " > " + key + ": may now be absent");
            }
            compare(place + " > " + key, schema, keys.get(key));
        });
        if (direction == Direction.TAKES) {
            now.required().stream()
                    .filter(key -> !then.required().contains(key))
                    .forEach(key -> breaks.add(place + " > " + key + ": is newly required"));
        }
    }

    private void changed(String place, String keyword, Schema then, Schema now) {
        breaks.add(place + ": " + keyword + " was " + stated(then, keyword) + " and is " + stated(now, keyword));
    }

    private static String stated(Schema schema, String keyword) {
        return schema.has(keyword) ? schema.keyword(keyword).toString() : "unset";
    }

    private static String named(Set<String> types) {
        return types.isEmpty() ? "undescribed" : String.join(" or ", types);
    }
}
