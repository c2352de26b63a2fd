package org.gradewatch.reporting.groups;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.groups.ProgramSet;
import org.gradewatch.api.groups.SetPlan;
import org.gradewatch.api.samples.SeriesPlan;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.samples.SeriesClient;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;

/** Sets up many programs with their series. Two services keep those, so nothing is made until both have agreed to all. */
@Singleton
class ProgramSets {
    private static final int LONGEST_SERIES_NAME = 90;
    private static final Map<Property, TestMode> TESTS =
            Map.of(Property.MOR, TestMode.BENDING, Property.UTS, TestMode.TENSION, Property.UCS, TestMode.COMPRESSION);

    private final GroupsClient groups;
    private final SeriesClient series;

    ProgramSets(Clients clients) {
        this.groups = clients.of(GroupsClient.class);
        this.series = clients.of(SeriesClient.class);
    }

    SetPlan preview(String group, ProgramSet request) {
        SetPlan plan = groups.setUp(group, true, request);
        if (request.seriesPieces() == null) {
            return plan;
        }
        Map<String, SeriesView> present = present(group, request);
        return new SetPlan(
                plan.version(),
                plan.species(),
                plan.programs().stream()
                        .map(one -> obstacle(one, seriesOf(one, plan, request), present.get(one.name()))
                                .filter(found -> one.obstacle() == null)
                                .map(one::blockedBy)
                                .orElse(one))
                        .toList());
    }

    SetPlan make(String group, ProgramSet request) {
        SetPlan plan = preview(group, request);
        plan.refusal().ifPresent(refusal -> {
            throw Problem.conflict(refusal).with("programs", plan.programs());
        });
        List<String> made = new ArrayList<>();
        try {
            if (request.seriesPieces() != null) {
                Set<String> present = present(group, request).keySet();
                for (SetPlan.Planned one : plan.programs()) {
                    if (!present.contains(one.name())) {
                        series.put(one.name(), seriesOf(one, plan, request));
                        made.add(one.name());
                    }
                }
            }
            return groups.setUp(group, false, request.on(plan.version()));
        } catch (Problem failure) {
            throw afterUndoing(made, failure);
        }
    }

    /** Ingest refuses to delete a series that a program uses, so this is safe even if only monitoring's answer was lost. */
    private Problem afterUndoing(List<String> made, Problem failure) {
        for (int at = 0; at < made.size(); at++) {
            try {
                series.delete(made.get(at), "The programs that it was made for could not be set up.");
            } catch (Problem refusal) {
                return new Problem(
                        failure.status(),
                        failure.getMessage() + " These new series remain, and are used if you try again: "
                                + String.join(", ", made.subList(at, made.size())) + ".");
            }
        }
        return failure;
    }

    private Map<String, SeriesView> present(String group, ProgramSet request) {
        String prefix = Objects.requireNonNullElse(request.prefix(), group);
        return ListQuery.all(query -> series.list(new ListQuery(prefix, null, query.after(), query.limit()), null))
                .stream()
                .collect(Collectors.toMap(SeriesView::name, Function.identity()));
    }

    /** An empty series that is just as it would be made is taken as it is. */
    private static Optional<String> obstacle(SetPlan.Planned one, SeriesPlan wanted, @Nullable SeriesView present) {
        if (one.name().length() > LONGEST_SERIES_NAME) {
            return Optional.of("The name of a series has up to " + LONGEST_SERIES_NAME + " characters.");
        }
        return present == null
                        || (present.editable().equals(wanted) && present.openCount() + present.closedSamples() == 0)
                ? Optional.empty()
                : Optional.of("There is a series " + one.name() + " already. Begin the names another way.");
    }

    private static SeriesPlan seriesOf(SetPlan.Planned one, SetPlan plan, ProgramSet request) {
        List<TestMode> tests = request.properties().stream()
                .flatMap(property -> Stream.ofNullable(TESTS.get(property)))
                .toList();
        if (tests.size() > 1) {
            throw Problem.invalid("properties", "A series takes one kind of test, so choose one of MOR, UTS and UCS.");
        }
        return new SeriesPlan(
                plan.species().size() == 1 ? plan.species().get(0) : null,
                one.grade(),
                one.size(),
                null,
                null,
                tests.isEmpty() ? TestMode.BENDING : tests.get(0),
                Objects.requireNonNull(request.seriesPieces()));
    }
}
