package org.gradewatch.reports.templates;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Results;
import io.quarkus.qute.ValueResolver;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies {@link Formats} where Quarkus has not generated the calls, as on the command line, and prints an absent value as a dash. */
final class FormatResolver implements ValueResolver {
    private static final String ABSENT = "—";
    private static final Map<String, List<Method>> FORMATS = Stream.of(Formats.class.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .collect(Collectors.groupingBy(Method::getName));
    private static final Set<String> NOT_PRINTING = Set.of("key", "isKey", "url");

    @Override
    public int getPriority() {
        return -5;
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext context) {
        return CompletedStage.of(format(context));
    }

    private static @Nullable Object format(EvalContext context) {
        Object value = context.getBase();
        String name = context.getName();
        if (value == null) {
            return FORMATS.containsKey(name) && !NOT_PRINTING.contains(name) ? ABSENT : null;
        }
        return FORMATS.getOrDefault(name, List.of()).stream()
                .filter(method -> method.getParameterTypes()[0].isInstance(value))
                .findFirst()
                .map(method -> call(method, value, context))
                .orElseGet(() -> Results.NotFound.from(context));
    }

    private static Object call(Method format, Object value, EvalContext context) {
        try {
            if (format.getParameterCount() == 1) {
                return format.invoke(null, value);
            }
            return format.invoke(
                    null,
                    value,
                    context.getParams().isEmpty()
                            ? context.getAttribute(HtmlEngine.STRESS_UNIT)
                            : new Arguments(context).get(0));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot apply the format " + format.getName(), e);
        }
    }
}
