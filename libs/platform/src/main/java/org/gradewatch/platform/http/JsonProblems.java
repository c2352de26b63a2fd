package org.gradewatch.platform.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.standards.working.InvalidInputException;

/** Says what is wrong with a JSON body, by key and without Java's names. */
final class JsonProblems {
    private JsonProblems() {}

    static Problem of(JsonProcessingException failure) {
        if (failure.getCause() instanceof Problem problem) {
            return problem;
        }
        if (failure.getCause() instanceof InvalidInputException bad) {
            return Problem.invalid(bad);
        }
        if (failure.getCause() instanceof JsonProcessingException syntax) {
            return of(syntax);
        }
        if (!(failure instanceof JsonMappingException mapping)) {
            JsonLocation at = failure.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            String cause = failure.getOriginalMessage().lines().findFirst().orElse("");
            return Problem.badRequest("The body is not valid JSON" + place + ": " + cause.split(" \\(|: `")[0]);
        }
        String field = path(mapping);
        return Problem.invalid(field, field + " " + complaint(mapping) + ".");
    }

    private static String complaint(JsonMappingException failure) {
        if (failure instanceof UnrecognizedPropertyException unknown) {
            return "is not a key here: use " + listed(unknown.getKnownPropertyIds().stream());
        }
        if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return "must be " + expected(mismatch.getTargetType());
        }
        return failure.getCause() instanceof IllegalArgumentException bad
                ? "is not valid: " + bad.getMessage()
                : "lacks a required key, or has a value of the wrong kind";
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + listed(Stream.of(type.getEnumConstants()));
        }
        if (Set.of(int.class, long.class, Integer.class, Long.class).contains(type)) {
            return "a whole number";
        }
        if (type == double.class || type == Double.class) {
            return "a number";
        }
        if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        }
        if (type == LocalDate.class || type == Instant.class) {
            return type == Instant.class ? "a time such as 2026-03-31T14:00:00Z" : "a date such as 2026-03-31";
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return type == String.class ? "text" : "one JSON object";
    }

    private static String listed(Stream<?> choices) {
        return choices.map(choice -> (choice instanceof Enum<?> named ? named.name() : choice.toString()))
                .map(choice -> choice.toLowerCase(Locale.ROOT))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private static String path(JsonMappingException failure) {
        String path = failure.getPath().stream()
                .map(step -> step.getFieldName() != null ? "." + step.getFieldName() : "[" + step.getIndex() + "]")
                .collect(Collectors.joining());
        return path.isEmpty() ? "body" : path.replaceFirst("^\\.", "");
    }
}
