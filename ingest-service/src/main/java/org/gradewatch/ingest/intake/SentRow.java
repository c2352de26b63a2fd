package org.gradewatch.ingest.intake;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gradewatch.api.samples.RejectionCause;
import org.gradewatch.ingest.rejections.KeptRow;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One row of an upload, as the reader left it. */
sealed interface SentRow {
    @Nullable
    String specimenId();

    Map<String, String> cells();

    SentRow withId(String id);

    /** @throws Problem 422 with the cause, if the row is bad */
    Good orRefusal();

    /** @param exported whether its file is an export, which leaves out the pieces that were replaced */
    record Good(int row, Specimen specimen, Map<String, String> cells, boolean exported) implements SentRow {
        @Override
        public String specimenId() {
            return specimen.specimenId();
        }

        @Override
        public Good orRefusal() {
            return this;
        }

        @Override
        public Good withId(String id) {
            return new Good(row, specimen.toBuilder().specimenId(id).build(), cells, exported);
        }
    }

    record Bad(KeptRow kept) implements SentRow {
        @Override
        public @Nullable String specimenId() {
            return kept.specimenId();
        }

        @Override
        public Map<String, String> cells() {
            return kept.sent();
        }

        @Override
        public Good orRefusal() {
            RejectionCause cause = kept.problems().get(0);
            throw Problem.invalid(new InvalidInputException(cause.field(), cause.message(), cause.wording()));
        }

        @Override
        public Bad withId(String id) {
            var fields = new LinkedHashMap<>(kept.fields());
            fields.put("specimen_id", id);
            return new Bad(new KeptRow(kept.row(), id, kept.sent(), fields, kept.problems()));
        }
    }
}
