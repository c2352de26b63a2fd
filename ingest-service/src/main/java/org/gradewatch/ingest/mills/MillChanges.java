package org.gradewatch.ingest.mills;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillImport;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.api.mills.MillRequest;
import org.gradewatch.files.MillFile;
import org.gradewatch.files.MillRow;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.repeats.Precondition;
import org.jspecify.annotations.Nullable;

/** Changes the register. Each change decides whose pieces a mill's users see, so each is checked and recorded. */
@Singleton
class MillChanges {
    private static final int MOST_LISTED = 10;

    private final Mills mills;
    private final MillIndex index;
    private final KnownMills known;
    private final Precondition precondition;
    private final AuditTrail trail;

    MillChanges(Mills mills, MillIndex index, KnownMills known, Precondition precondition, AuditTrail trail) {
        this.mills = mills;
        this.index = index;
        this.known = known;
        this.precondition = precondition;
        this.trail = trail;
    }

    @Transactional
    Mill put(String code, MillRequest request) {
        var draft = new Draft();
        Mill old = draft.before.get(code);
        precondition.check("The mill " + code, old);
        return draft.saveOne(MillEntries.changed(code, old, request));
    }

    @Transactional
    Mill addSpelling(String code, String spelling) {
        var draft = new Draft();
        return draft.saveOne(MillEntries.withSpelling(mills.require(code), spelling));
    }

    @Transactional
    void delete(String code) {
        mills.lockAll();
        Mill old = mills.require(code);
        precondition.check("The mill " + code, old);
        mills.delete(code);
        trail.record(Change.of("mill.deleted", "mills", code).from(old));
        known.follow(mills.matcher());
    }

    /** All of the file's mills, or none. Mills that it does not list stay as they are. */
    @Transactional
    MillImport take(MillFile file) {
        var draft = new Draft();
        Map<String, String> codes = new HashMap<>();
        draft.before.keySet().forEach(code -> codes.put(MillMatcher.keyOf(code), code));
        Map<MillRow, Mill> entries = new LinkedHashMap<>();
        eachRow(file.mills(), row -> {
            String code = codes.getOrDefault(MillMatcher.keyOf(row.code()), row.code());
            Mill old = draft.before.get(code);
            entries.put(row, draft.put(MillEntries.changed(code, old, MillEntries.askedBy(row, old))));
        });
        Map<String, List<Mill>> byKey = draft.byKey();
        eachRow(file.mills(), row -> MillEntries.requireDistinct(Objects.requireNonNull(entries.get(row)), byKey));
        int added = draft.after.size() - draft.before.size();
        int saved = draft.save();
        return new MillImport(added, saved - added, entries.size() - saved, file.warnings());
    }

    private static void eachRow(List<MillRow> rows, Consumer<MillRow> step) {
        List<String> problems = new ArrayList<>();
        for (MillRow row : rows) {
            try {
                step.accept(row);
            } catch (Problem refusal) {
                problems.add("On " + row.place() + " (" + row.code() + "): " + refusal.getMessage());
            }
        }
        if (!problems.isEmpty()) {
            int unlisted = problems.size() - MOST_LISTED;
            throw Problem.invalid(
                    "file",
                    String.join(" ", problems.subList(0, Math.min(problems.size(), MOST_LISTED)))
                            + (unlisted > 0 ? " " + unlisted + " more rows have faults." : ""));
        }
    }

    /** The locked register, as it is and as it will be. */
    private final class Draft {
        private final Map<String, Mill> before = new LinkedHashMap<>();
        private final Map<String, Mill> after = new LinkedHashMap<>();
        private final MillMatcher matched;

        Draft() {
            mills.lockAll().forEach(mill -> before.put(mill.code(), mill));
            after.putAll(before);
            matched = new MillMatcher(before.values());
        }

        Mill put(Mill asked) {
            Mill old = before.get(asked.code());
            Mill mill = old != null && losesPieces(old, asked) ? MillEntries.withSpelling(asked, old.name()) : asked;
            after.put(mill.code(), mill);
            return mill;
        }

        /** A renamed mill keeps the pieces that bear its old name. */
        private boolean losesPieces(Mill old, Mill now) {
            String key = MillMatcher.keyOf(old.name());
            return !MillEntries.fieldsByKey(now).containsKey(key)
                    && matched.codeOf(old.name()).filter(old.code()::equals).isPresent()
                    && index.isWritten(key);
        }

        Map<String, List<Mill>> byKey() {
            Map<String, List<Mill>> byKey = new HashMap<>();
            after.values()
                    .forEach(mill -> MillEntries.fieldsByKey(mill)
                            .keySet()
                            .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>())
                                    .add(mill)));
            return byKey;
        }

        Mill saveOne(Mill asked) {
            Mill mill = put(asked);
            MillEntries.requireDistinct(mill, byKey());
            save();
            return mill;
        }

        /** Answers how many mills were new or changed. */
        int save() {
            List<Mill> changed = after.values().stream()
                    .filter(mill -> !mill.equals(before.get(mill.code())))
                    .toList();
            changed.forEach(mill -> store(before.get(mill.code()), mill));
            known.follow(new MillMatcher(after.values()));
            return changed.size();
        }

        private void store(@Nullable Mill old, Mill mill) {
            mills.save(mill);
            trail.record(Change.of(old == null ? "mill.created" : "mill.changed", "mills", mill.code())
                    .from(old)
                    .to(mill));
        }
    }
}
