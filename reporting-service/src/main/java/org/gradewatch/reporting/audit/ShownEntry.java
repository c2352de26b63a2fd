package org.gradewatch.reporting.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.audit.AuditEntry;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.SettingPaths;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * An entry in a reader's words and units.
 *
 * @param summary the sentence that some entries carry
 */
public record ShownEntry(AuditEntry entry, @Nullable String summary, List<ChangedField> fields) {
    private static final int FIELDS_IN_A_LIST = 6;
    private static final String SUMMARY = "summary";

    static ShownEntry of(AuditEntry entry, StressUnit unit) {
        Map<String, Object> after = valuesOf(entry.after(), unit);
        Object summary = after.remove(SUMMARY);
        return new ShownEntry(
                entry,
                summary == null ? null : summary.toString(),
                ChangedField.between(valuesOf(entry.before(), unit), after, unit));
    }

    /** Such as "Sample closed", or "Program: action level reached". */
    static String wordsOf(String action) {
        String[] parts = action.split("\\.", 2);
        return parts.length == 1
                ? Labels.of(action)
                : Labels.of(parts[0]) + (parts[1].contains("_") ? ": " : " ") + Labels.inSentence(parts[1]);
    }

    public String action() {
        return wordsOf(entry.action());
    }

    public AuditSubject subject() {
        return new AuditSubject(entry.subject());
    }

    public List<ChangedField> firstFields() {
        return fields.subList(0, Math.min(fields.size(), FIELDS_IN_A_LIST));
    }

    public int moreFields() {
        return fields.size() - firstFields().size();
    }

    private static Map<String, Object> valuesOf(@Nullable JsonNode state, StressUnit unit) {
        if (state == null) {
            return new HashMap<>();
        }
        JsonNode copy = state.deepCopy();
        reword(copy, unit);
        return SettingPaths.of(copy.isObject() ? copy : Map.of("value", copy));
    }

    /** A sentence that holds a measure is stored in psi, with its {@code wording} beside it. */
    private static void reword(JsonNode node, StressUnit unit) {
        if (node instanceof ObjectNode holder && holder.path("wording").has("template")) {
            holder.put(
                    holder.has(SUMMARY) ? SUMMARY : "message",
                    Json.read(holder.remove("wording"), Message.class).text(unit));
        }
        node.forEach(part -> reword(part, unit));
    }
}
