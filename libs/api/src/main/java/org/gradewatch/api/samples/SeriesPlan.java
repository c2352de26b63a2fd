package org.gradewatch.api.samples;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a series takes, and how many pieces make one of its samples.
 *
 * @param species absent for a series that takes any, as for a species group
 * @param product in place of species, grade and size, for composite lumber
 * @param test for composite lumber only that of a row that names none, since a lot needs several (D5456 10.4.2)
 */
public record SeriesPlan(
        @Nullable String species,
        @Nullable Grade grade,
        @Nullable NominalSize size,
        @Nullable String product,
        @Nullable Orientation orientation,
        TestMode test,
        int pieces) {
    private static final int MOST_PIECES = 1_000_000;
    private static final int LONGEST_NAME = 100;

    public SeriesPlan {
        species = name("species", species);
        product = name("product", product);
        if (pieces < 1 || pieces > MOST_PIECES) {
            throw new InvalidInputException("pieces", "A sample's planned size must be from 1 to 1,000,000 pieces.");
        }
        if (product == null && (grade == null || size == null)) {
            throw new InvalidInputException(
                    grade == null ? "grade" : "size", "Give a grade and a size, or a product for composite lumber.");
        }
        if (product != null ? species != null || grade != null || size != null : orientation != null) {
            throw new InvalidInputException(
                    "product", "Give either species, grade and size, or product and orientation, but not both.");
        }
    }

    /** Why the piece does not belong here, by field. */
    public Optional<InvalidInputException> misfit(Specimen piece) {
        return Stream.of(
                        differing("species", species, piece.species()),
                        differing("grade", grade, piece.grade()),
                        differing("size", size, piece.size()),
                        differing("product", product, piece.product()),
                        differing("orientation", orientation, piece.orientation()),
                        differing(
                                "test", product == null ? test : null, Objects.requireNonNullElse(piece.test(), test)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The cell and test, as a row would give them. */
    public Map<String, String> fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        Json.tree(this)
                .properties()
                .forEach(one -> fields.put(one.getKey(), one.getValue().asText()));
        fields.remove("pieces");
        return fields;
    }

    public SeriesPlan withPieces(int newPieces) {
        return new SeriesPlan(species, grade, size, product, orientation, test, newPieces);
    }

    public SeriesPlan spelt(UnaryOperator<String> spelling) {
        return new SeriesPlan(
                species == null ? null : spelling.apply(species),
                grade == null ? null : new Grade(spelling.apply(grade.name())),
                size,
                product == null ? null : spelling.apply(product),
                orientation,
                test,
                pieces);
    }

    public Set<String> names() {
        return Stream.of(species, grade, product)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(Collectors.toSet());
    }

    private static Optional<InvalidInputException> differing(
            String field, @Nullable Object planned, @Nullable Object given) {
        return planned == null || planned.equals(given)
                ? Optional.empty()
                : Optional.of(new InvalidInputException(
                        field, "this series takes " + text(planned) + ", and the row has " + text(given)));
    }

    private static String text(@Nullable Object value) {
        return value instanceof Enum<?> choice
                ? choice.name().toLowerCase(Locale.ROOT)
                : Objects.toString(value, "none");
    }

    private static @Nullable String name(String field, @Nullable String text) {
        if (text != null
                && (text.isBlank()
                        || text.length() > LONGEST_NAME
                        || text.chars().anyMatch(Character::isISOControl))) {
            throw new InvalidInputException(field, "The " + field + " must be one line of 1 to 100 characters.");
        }
        return text == null ? null : text.strip();
    }
}
