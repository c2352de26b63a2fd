package org.gradewatch.reporting.programs;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.samples.SamplesClient;
import org.gradewatch.reporting.samples.SeriesClient;
import org.gradewatch.reporting.studies.StudiesClient;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.working.Labels;
import org.jspecify.annotations.Nullable;

/** What the pickers on a program's forms find. */
@Singleton
class ProgramPicks {
    private static final String READ_AT_ONCE = "500";

    private final Pages pages;
    private final Clients clients;

    ProgramPicks(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    Page<Option> publishedStudies() {
        return clients.of(StudiesClient.class)
                .list(pages.pickerQuery("study"), true)
                .map(study -> Option.named(study.name()));
    }

    /** Those whose pieces the version can be compared with. */
    Page<Option> seriesFor(DerivationResult version) {
        List<GradeSize> cells = Stream.concat(
                        CellChoices.tested(version).stream(), CellChoices.published(version).stream())
                .toList();
        return matching(
                        pages.pickerQuery("series"),
                        null,
                        query -> clients.of(SeriesClient.class).list(query, null),
                        one -> CellChoices.of(one.grade(), one.size())
                                        .filter(cells::contains)
                                        .isPresent()
                                && (one.species() == null || version.species().contains(one.species())))
                .map(one -> new Option(
                        one.name(),
                        "%s (%s %s %s, %s)"
                                .formatted(
                                        one.name(),
                                        Objects.requireNonNullElse(one.species(), "any species of"),
                                        one.grade(),
                                        one.size(),
                                        Labels.of(one.test()).toLowerCase(Locale.ROOT))));
    }

    /** The newest first. Of the program's own series, only an evaluation can take a sample, and only the open one. */
    Page<Option> unusedSamples(String field, ProgramView program, @Nullable VersionView pinned, boolean forEvaluation) {
        Set<String> used = new HashSet<>(
                ListQuery.all(query -> clients.of(ProgramsClient.class).usedSamples(program.name(), query)));
        if (pinned != null) {
            pinned.samples().forEach(input -> used.add(input.sample()));
        }
        return matching(
                        pages.pickerQuery(field),
                        "-opened_at",
                        query -> clients.of(SamplesClient.class).list(query, null, null),
                        sample -> !used.contains(sample.name())
                                && (program.series() == null
                                        || !program.series().equals(sample.series())
                                        || (forEvaluation && !sample.closed())))
                .map(sample -> new Option(
                        sample.name(),
                        String.format(
                                Locale.ROOT,
                                "%s (%,d pieces, %s)",
                                sample.name(),
                                sample.count(),
                                sample.closed() ? "closed" : "open")));
    }

    /** Reads on past what does not suit, so that a picker is neither empty nor says that there are more when there are none. */
    static <T> Page<T> matching(
            ListQuery wanted, @Nullable String sort, Function<ListQuery, Page<T>> list, Predicate<T> suits) {
        List<T> found = new ArrayList<>();
        String after = null;
        do {
            Page<T> page = list.apply(new ListQuery(wanted.q(), sort, after, READ_AT_ONCE));
            page.items().stream().filter(suits).forEach(found::add);
            after = page.next();
        } while (after != null && found.size() <= wanted.size());
        return Page.of(found, wanted.size(), last -> "more");
    }
}
