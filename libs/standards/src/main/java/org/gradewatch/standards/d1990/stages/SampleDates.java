package org.gradewatch.standards.d1990.stages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Message;

/**
 * When the pieces of a closed sample were tested, as far as is known.
 *
 * @param testedAt one for each piece that says
 */
public record SampleDates(String sample, Instant closedAt, int pieces, List<Instant> testedAt) {
    /** A test time may be only a date, or a local time without its zone. */
    private static final Duration SLACK = Duration.ofHours(36);

    public SampleDates {
        testedAt = testedAt.stream().sorted().toList();
    }

    public static SampleDates of(String sample, Instant closedAt, List<Specimen> pieces) {
        return new SampleDates(
                sample,
                closedAt,
                pieces.size(),
                pieces.stream()
                        .flatMap(piece -> Stream.ofNullable(piece.testedAt()))
                        .toList());
    }

    /** How many pieces are known to have been tested before that moment. */
    public int testedBefore(Instant moment) {
        return closedAt.isBefore(moment) ? pieces : datedBefore(moment);
    }

    /** Why this sample is not newer than the other: by the test dates, or by closing where they do not tell. */
    Optional<Message> whyNotNewerThan(SampleDates other) {
        int older = datedBefore(other.end());
        if (older > 0) {
            return Optional.of(Message.of(
                    "Pieces of {} tested before {} was finished on {finished}: {}.",
                    sample,
                    other.sample,
                    Stages.dayOf(other.end()),
                    older));
        }
        if (dated() && other.dated() && !end().equals(other.end())) {
            return end().isAfter(other.end())
                    ? Optional.empty()
                    : Optional.of(Message.of("The testing of {} ended before that of {}.", sample, other.sample));
        }
        return closedAt.isBefore(other.closedAt)
                ? Optional.of(Message.of(
                        "Sample {} was closed before {}, and no test dates show it to be newer.", sample, other.sample))
                : Optional.empty();
    }

    private int datedBefore(Instant moment) {
        Instant earliest = moment.minus(SLACK);
        return (int) testedAt.stream().filter(time -> time.isBefore(earliest)).count();
    }

    private boolean dated() {
        return pieces > 0 && testedAt.size() == pieces;
    }

    private Instant end() {
        return testedAt.isEmpty() ? closedAt : testedAt.get(testedAt.size() - 1);
    }
}
