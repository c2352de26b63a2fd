package org.gradewatch.platform.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import org.gradewatch.events.Json;
import org.jspecify.annotations.Nullable;

/** Makes the parts of an entry fit one event together, so that no change fails for the size of its entry. */
final class Abridging {
    private static final int LONGEST_NAME = 500;
    private static final int LONGEST_REASON = 10_000;
    private static final int LARGEST_STATE_BYTES = 400_000;

    private Abridging() {}

    /** PostgreSQL stores no NUL in a key. */
    static String name(String text) {
        return cut(text.replace('\0', '\uFFFD'), LONGEST_NAME);
    }

    static String reason(String text) {
        return cut(text, LONGEST_REASON);
    }

    /** Keeps the small fields of a state that is too large, and says what is left out. */
    static @Nullable JsonNode state(@Nullable JsonNode whole) {
        if (whole == null || Json.bytes(whole).length <= LARGEST_STATE_BYTES) {
            return whole;
        }
        ObjectNode kept = Json.MAPPER.createObjectNode();
        whole.properties()
                .forEach(field ->
                        kept.set(field.getKey(), within(field.getValue(), LARGEST_STATE_BYTES / (whole.size() + 1))));
        return whole.isObject() && Json.bytes(kept).length <= LARGEST_STATE_BYTES ? kept : within(whole, 0);
    }

    private static JsonNode within(JsonNode value, int most) {
        int size = Json.bytes(value).length;
        return size <= most ? value : new TextNode("Too large for the trail: " + size + " bytes");
    }

    private static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }
}
