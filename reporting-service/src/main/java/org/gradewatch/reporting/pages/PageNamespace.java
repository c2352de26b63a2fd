package org.gradewatch.reporting.pages;

import io.quarkus.qute.EvalContext;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.Results;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.api.Editable;
import org.gradewatch.reports.templates.Arguments;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.QuantityUnit;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** What templates reach as {@code page:…} and {@code url:of(…)}. */
final class PageNamespace {
    static final String VIEWER = "viewer";
    static final String FORM_STATE = "form-state";
    static final String STRAY_PROBLEM = "stray-problem";

    private PageNamespace() {}

    static NamespaceResolver page() {
        return NamespaceResolver.builder("page").resolve(PageNamespace::ofPage).build();
    }

    static NamespaceResolver url() {
        return NamespaceResolver.builder("url")
                .resolve(context -> {
                    var arguments = new Arguments(context);
                    Object[] values = IntStream.range(1, arguments.count())
                            .mapToObj(arguments::get)
                            .toArray();
                    return Urls.of(arguments.text(0), values);
                })
                .build();
    }

    private static @Nullable Object ofPage(EvalContext context) {
        var viewer = (Viewer) context.getAttribute(VIEWER);
        var form = (FormState) context.getAttribute(FORM_STATE);
        var given = new Arguments(context);
        return switch (context.getName()) {
            case "user" -> viewer.user();
            case "isEngineer" -> viewer.roles().contains(Roles.ENGINEER);
            case "isAdmin" -> viewer.roles().contains(Roles.ADMIN);
            case "has" -> viewer.roles().contains(given.text(0));
            case "unit" -> viewer.unit().label();
            case "lengthUnit" -> viewer.unit().label(QuantityUnit.INCH);
            case "temperatureUnit" -> viewer.unit().label(QuantityUnit.FAHRENHEIT);
            case "loadUnit" -> viewer.unit().label(QuantityUnit.LBF);
            case "unitKey" -> viewer.unit().key();
            case "url" -> viewer.url();
            case "path" -> Urls.path(viewer.url());
            case "urlWith" -> Urls.with(viewer.url(), given.text(0), given.optional(1));
            case "query" -> Urls.query(viewer.url()).text(given.text(0)).orElse(null);
            case "queryWithout" ->
                Urls.queryWithout(viewer.url(), given.text(0)).entrySet();
            case "order" -> order(viewer, given.text(0));
            case "urlSortedBy" -> {
                boolean ascending = "ascending".equals(order(viewer, given.text(0)));
                yield Urls.with(viewer.url(), "sort", (ascending ? "-" : "") + given.text(0));
            }
            case "isFinding" -> Urls.query(viewer.url()).checked("_find." + given.text(0));
            case "newKey" -> UUID.randomUUID().toString();
            case "was" -> form.was((Editable) given.get(0));
            case "picks" -> picks(form.chosen(given.text(0), given.optional(1)), options(given.get(2), false));
            case "fetched" -> viewer.fetched();
            case "notice" -> viewer.notice();
            case "navigation" -> Navigation.of(viewer);
            case "strayProblem" -> context.getAttribute(STRAY_PROBLEM);
            case "formProblem" -> form.problemOfOpenForm();
            case "isAtFault" -> form.isAtFault(given.text(0));
            case "text" -> form.text(given.text(0), given.optional(1));
            case "quantity" -> form.quantity(given.text(0), given.text(1), given.optional(2), viewer.unit());
            case "isChosen" -> form.isChosen(given.text(0), given.optional(1), given.get(2));
            case "options" -> options(given.optional(0), Objects.equals(given.optional(1), true));
            default -> Results.NotFound.from(context);
        };
    }

    /** In the words of aria-sort. Absent unless the list is sorted by this column. */
    private static @Nullable String order(Viewer viewer, String column) {
        String sort = Urls.query(viewer.url()).text("sort").orElse("");
        return sort.equals(column) ? "ascending" : sort.equals("-" + column) ? "descending" : null;
    }

    private static List<Option> options(@Nullable Object options, boolean asWords) {
        return (options instanceof Collection<?> all ? all : List.of())
                .stream().map(one -> option(one, asWords)).toList();
    }

    private static Option option(Object given, boolean asWords) {
        return given instanceof Option option
                ? option
                : new Option(FormState.plain(given), asWords ? Labels.of(Labels.keyOf(given)) : given.toString());
    }

    /** What is chosen stays on offer, whether or not the search found it. */
    private static List<Option> picks(List<String> chosen, List<Option> found) {
        Stream<Option> unfound = chosen.stream()
                .filter(value ->
                        found.stream().noneMatch(option -> option.value().equals(value)))
                .map(Option::named);
        return Stream.concat(unfound, found.stream()).toList();
    }
}
