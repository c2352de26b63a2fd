package org.gradewatch.reporting.home;

import java.util.Comparator;
import java.util.List;
import org.gradewatch.reporting.home.WatchedLumber.Gravity;

/** The answer to "is any of my lumber in trouble?". */
public record Overview(
        String tone, String headline, String detail, List<WatchedLumber> needingAction, List<WatchedLumber> quiet) {

    static Overview of(List<WatchedLumber> watches, boolean alertsWait) {
        if (watches.isEmpty()) {
            return new Overview(
                    "info",
                    "No lumber is being watched yet",
                    "The steps below lead to a first verdict.",
                    List.of(),
                    List.of());
        }
        List<WatchedLumber> needingAction = watches.stream()
                .filter(watch -> watch.gravity() != Gravity.NONE)
                .sorted(Comparator.comparing(WatchedLumber::gravity))
                .toList();
        List<WatchedLumber> quiet = watches.stream()
                .filter(watch -> watch.gravity() == Gravity.NONE)
                .toList();
        long troubled = watches.stream()
                .filter(watch -> watch.gravity() == Gravity.TROUBLE)
                .count();
        String counts = counts(needingAction.size(), watches.size());
        if (troubled > 0) {
            String doubt = "The design values of %s are in doubt. "
                    .formatted(troubled == 1 ? "one program" : troubled + " programs");
            return new Overview("bad", "Lumber is in trouble", doubt + counts, needingAction, quiet);
        }
        if (!needingAction.isEmpty()) {
            return new Overview("warn", "Some lumber needs your attention", counts, needingAction, quiet);
        }
        // Advice and voided pieces move no stage, so only their alerts tell of them.
        if (alertsWait) {
            String detail = "No program or production line needs action, but not every alert has been acknowledged.";
            return new Overview("warn", "There are alerts to read", detail, needingAction, quiet);
        }
        if (watches.stream().noneMatch(WatchedLumber::hasResults)) {
            String detail = "The watch is set up. Its first answer comes when a sample is closed.";
            return new Overview("info", "Nothing has been judged yet", detail, needingAction, quiet);
        }
        String detail = "No program or production line reports a loss of strength or waits for you.";
        return new Overview("good", "No sign of trouble", detail, needingAction, quiet);
    }

    /** No all-clear stands above a service that is silent, or work that is late, stuck or waiting. */
    Overview beside(boolean somethingPresses) {
        return somethingPresses && tone.equals("good")
                ? new Overview(
                        "warn",
                        "There is work to look at",
                        "No program or production line reports a loss of strength, but see the list below.",
                        needingAction,
                        quiet)
                : this;
    }

    private static String counts(int needingAction, int watched) {
        if (watched == 1) {
            return "The next step is below.";
        }
        return "%d of %d under watch %s action."
                .formatted(needingAction, watched, needingAction == 1 ? "needs" : "need");
    }

    /** Silence from monitoring must never read as good news. */
    static Overview unknown() {
        return new Overview(
                "warn", "The state of your lumber is not known just now", "The cause is below.", List.of(), List.of());
    }
}
