package org.gradewatch.held;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;
import org.gradewatch.events.SpecimenCorrected;
import org.gradewatch.events.SpecimenRestored;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;

/** Keeps every void, undoing and correction. {@link HeldSample} puts them in order. */
@Singleton
class HoldAmendments {
    private final Sql sql;
    private final Event<SampleChanged> changes;

    HoldAmendments(Sql sql, Event<SampleChanged> changes) {
        this.sql = sql;
        this.changes = changes;
    }

    private void hold(Amendment amendment) {
        sql.update("insert into held_sample (name) values (?) on conflict do nothing", amendment.sample());
        sql.update(
                "insert into held_void (sample, specimen_id, sequence, event) values (?, ?, ?, ?::json) on conflict do nothing",
                amendment.sample(),
                amendment.specimenId(),
                amendment.turn(),
                Json.text(amendment));
        changes.fire(new SampleChanged(amendment.sample(), amendment.series(), SampleChanged.Change.AMENDED));
    }

    @Singleton
    static class HoldVoids implements EventHandler<SpecimenVoided> {
        private final HoldAmendments amendments;

        HoldVoids(HoldAmendments amendments) {
            this.amendments = amendments;
        }

        @Override
        public EventType<SpecimenVoided> type() {
            return SpecimenVoided.TYPE;
        }

        @Override
        public void handle(SpecimenVoided event) {
            amendments.hold(event.amendment());
        }
    }

    @Singleton
    static class HoldRestorings implements EventHandler<SpecimenRestored> {
        private final HoldAmendments amendments;

        HoldRestorings(HoldAmendments amendments) {
            this.amendments = amendments;
        }

        @Override
        public EventType<SpecimenRestored> type() {
            return SpecimenRestored.TYPE;
        }

        @Override
        public void handle(SpecimenRestored event) {
            amendments.hold(event.amendment());
        }
    }

    @Singleton
    static class HoldCorrections implements EventHandler<SpecimenCorrected> {
        private final HoldAmendments amendments;

        HoldCorrections(HoldAmendments amendments) {
            this.amendments = amendments;
        }

        @Override
        public EventType<SpecimenCorrected> type() {
            return SpecimenCorrected.TYPE;
        }

        @Override
        public void handle(SpecimenCorrected event) {
            amendments.hold(event.amendment());
        }
    }
}
