package org.gradewatch.held;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.platform.Omissions;
import org.gradewatch.platform.ServiceSettings;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.specimens.Specimen;

/**
 * The only way to have a sample's pieces in memory. Work names all its samples first and waits until there is room for
 * them together, so it never waits while it holds some. It must not wait for a client or a lock meanwhile, nor hand
 * the pieces on.
 */
@Singleton
public class HeldPieces {
    /** A piece and the work on it take this much, and twice its JSON: a text may take two bytes a character. */
    private static final long BYTES_PER_PIECE = 500;
    /** The samples that this thread's work has room for. */
    private static final ThreadLocal<Set<String>> HAS_ROOM = new ThreadLocal<>();

    private final HeldSamples samples;
    private final MemoryBudget budget;
    private final String service;

    HeldPieces(HeldSamples samples, MemoryBudget budget, ServiceSettings settings) {
        this.samples = samples;
        this.budget = budget;
        this.service = settings.service();
    }

    /** Waits for room, and does the work on the pieces that count. It is refused as {@link #withRoomFor} is. */
    public <T> T with(List<Selection> selections, Function<CountedPieces, T> work) {
        return withRoomFor(selections.stream().map(Selection::sample).toList(), () -> work.apply(read(selections)));
    }

    /**
     * For work that will {@link #read} these samples in several steps.
     *
     * @throws Problem 409 if they can never fit, 503 if their turn does not come in time
     */
    public <T> T withRoomFor(Collection<HeldSample> needed, Supplier<T> work) {
        if (HAS_ROOM.get() != null) {
            needed.forEach(HeldPieces::requireHasRoom);
            return work.get();
        }
        requireFit(needed);
        return budget.with(bytes(needed), () -> {
            HAS_ROOM.set(needed.stream().map(HeldSample::name).collect(Collectors.toSet()));
            try {
                return work.get();
            } finally {
                HAS_ROOM.remove();
            }
        });
    }

    /** Only inside {@link #withRoomFor}, and of its samples. */
    public CountedPieces read(List<Selection> selections) {
        selections.forEach(selection -> requireHasRoom(selection.sample()));
        return new CountedPieces(selections, samples::specimens);
    }

    /** The pieces of one sample that count now. Only inside {@link #withRoomFor}. */
    public List<Specimen> used(HeldSample sample) {
        return read(List.of(Selection.of(sample))).used();
    }

    /** Why this service can never hold these samples together, if it cannot. */
    public Optional<String> refusal(Collection<HeldSample> needed) {
        long bytes = bytes(needed);
        if (budget.canEverGive(bytes)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The %,d specimens of %s do not fit in the %s service's memory together. They are all kept. Use fewer,"
                        + " or %s.",
                eachOnce(needed).mapToLong(HeldSample::count).sum(),
                Omissions.named(eachOnce(needed).map(HeldSample::name).toList()),
                service,
                budget.remedyFor(bytes)));
    }

    /** @throws Problem 409 with the {@link #refusal} */
    public void requireFit(Collection<HeldSample> needed) {
        refusal(needed).ifPresent(reason -> {
            throw Problem.conflict(reason);
        });
    }

    private long bytes(Collection<HeldSample> needed) {
        return eachOnce(needed)
                .mapToLong(sample -> sample.count() * BYTES_PER_PIECE + 2 * samples.jsonBytes(sample))
                .sum();
    }

    private static Stream<HeldSample> eachOnce(Collection<HeldSample> needed) {
        Set<String> names = new HashSet<>();
        return needed.stream().filter(sample -> names.add(sample.name()));
    }

    private static void requireHasRoom(HeldSample sample) {
        Set<String> names = HAS_ROOM.get();
        if (names == null || !names.contains(sample.name())) {
            throw new IllegalStateException("No room was asked for the pieces of " + sample.name());
        }
    }
}
