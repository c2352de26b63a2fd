package org.gradewatch.standards.d5456;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** Each plant is evaluated by itself (1.5). A piece names its plant as its mill, in upper or lower case. */
final class Plants {
    static final String CHECK = "one_plant";
    static final String CLAUSE = "1.5";

    private static final int MOST_LISTED = 10;

    private Plants() {}

    /** In alphabetical order. */
    static List<String> namedBy(Collection<Specimen> pieces) {
        var names = new TreeSet<String>(String.CASE_INSENSITIVE_ORDER);
        pieces.stream().map(Plants::of).filter(Objects::nonNull).sorted().forEach(names::add);
        return List.copyOf(names);
    }

    /** A piece that names no plant is kept, since leaving out a weak one would raise a value. */
    static boolean belongs(Specimen piece, @Nullable String plant) {
        String named = of(piece);
        return plant == null || named == null || plant.equalsIgnoreCase(named);
    }

    static List<Specimen> unnamed(List<Specimen> pieces) {
        return pieces.stream()
                .filter(piece -> piece.mill() == null && !isSolidWood(piece))
                .toList();
    }

    static String list(List<String> plants) {
        return String.join(", ", plants.subList(0, Math.min(plants.size(), MOST_LISTED)))
                + (plants.size() > MOST_LISTED ? ", …" : "");
    }

    private static @Nullable String of(Specimen piece) {
        return isSolidWood(piece) ? null : piece.mill();
    }

    /** The controls of the heat test are sawn wood, from any mill. */
    private static boolean isSolidWood(Specimen piece) {
        return piece.exposure() == Exposure.SOLID_HOT || piece.exposure() == Exposure.SOLID_AMBIENT;
    }
}
