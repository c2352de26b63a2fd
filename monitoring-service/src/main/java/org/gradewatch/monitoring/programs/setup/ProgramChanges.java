package org.gradewatch.monitoring.programs.setup;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.platform.repeats.Precondition;

/** Every change that a request asks of a program goes through here, so that each honours If-Match. */
@Singleton
public class ProgramChanges {
    private final Programs programs;
    private final ProgramViews views;
    private final Precondition precondition;

    ProgramChanges(Programs programs, ProgramViews views, Precondition precondition) {
        this.programs = programs;
        this.views = views;
        this.precondition = precondition;
    }

    /** Answers the program as it is once the change has been committed. */
    public ProgramView make(String name, Runnable change) {
        return makeEvenIfRetired(name, () -> {
            programs.lockIfPresent(name).ifPresent(Program::requireActive);
            change.run();
        });
    }

    public ProgramView makeEvenIfRetired(String name, Runnable change) {
        unlessOutOfDate(name, change);
        return views.whole(name);
    }

    @Transactional
    void unlessOutOfDate(String name, Runnable change) {
        precondition.check(
                "The program " + name,
                programs.lockIfPresent(name).map(views::brief).orElse(null));
        change.run();
    }
}
