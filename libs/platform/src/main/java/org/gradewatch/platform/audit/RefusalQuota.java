package org.gradewatch.platform.audit;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lets a name's first few different refusals of an hour onto the trail, and only counts the rest. */
final class RefusalQuota {
    private static final int MOST_IN_AN_HOUR = 20;

    private final Map<String, Hour> hours = new HashMap<>();

    record Repeated(String name, long count, Instant since) {}

    private static final class Hour {
        private final Instant start;
        private final Set<String> recorded = new HashSet<>();
        private long more;

        Hour(Instant start) {
            this.start = start;
        }
    }

    synchronized boolean admits(String name, String refusal, Instant now) {
        Hour hour = hours.computeIfAbsent(name, first -> new Hour(now));
        if (hour.recorded.size() < MOST_IN_AN_HOUR && hour.recorded.add(refusal)) {
            return true;
        }
        hour.more++;
        return false;
    }

    /** Forgets the hours that are over, and answers what they left unrecorded. */
    synchronized List<Repeated> endHours(Instant now) {
        Instant latestStart = now.minus(Duration.ofHours(1));
        List<Repeated> unrecorded = new ArrayList<>();
        hours.forEach((name, hour) -> {
            if (hour.more > 0 && hour.start.isBefore(latestStart)) {
                unrecorded.add(new Repeated(name, hour.more, hour.start));
            }
        });
        hours.values().removeIf(hour -> hour.start.isBefore(latestStart));
        return unrecorded;
    }
}
