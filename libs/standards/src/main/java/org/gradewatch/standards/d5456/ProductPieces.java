package org.gradewatch.standards.d5456;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The pieces of the one product being qualified. None of them goes unused without a diagnostic that says so. */
record ProductPieces(@Nullable String product, @Nullable String plant, List<Specimen> all) {

    static ProductPieces select(List<Specimen> specimens, QualificationSettings settings, DiagnosticLog findings) {
        String wanted = settings.product();
        if (specimens.isEmpty()) {
            throw new InvalidInputException("specimens", "there are none to qualify the product with");
        }
        List<String> names = specimens.stream()
                .map(Specimen::product)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        String found = String.join(", ", names.subList(0, Math.min(names.size(), 10)));
        if (wanted == null && names.size() > 1) {
            throw new InvalidInputException(
                    "product", "each product is qualified by itself (D5456 1.5); choose one of " + found);
        }
        if (wanted != null && !names.isEmpty() && !names.contains(wanted)) {
            throw new InvalidInputException("product", "no piece is of " + wanted + "; there are pieces of " + found);
        }
        String product = wanted != null || names.isEmpty() ? wanted : names.get(0);
        List<Specimen> ofProduct = of(specimens, product);
        String plant = plant(ofProduct, settings.plant());
        List<Specimen> own =
                ofProduct.stream().filter(piece -> Plants.belongs(piece, plant)).toList();
        requireOrientation(own);
        List<Specimen> unnamed =
                own.stream().filter(piece -> piece.product() == null).toList();
        String others = ofProduct.size() == specimens.size()
                ? ""
                : " Left out: " + CompositePhrases.count(specimens.size() - ofProduct.size()) + " of other products.";
        findings.require("one_product", "1.5", "Every piece used names the product." + others, unnamed);
        checkPlant(own, plant, ofProduct.size() - own.size(), findings);
        findings.require(
                "pieces_used",
                "6.1",
                "Every piece has a result that one of the tests uses.",
                own.stream().filter(piece -> !isUsed(piece)).toList());
        return new ProductPieces(product, plant, own);
    }

    static List<Specimen> of(List<Specimen> pieces, @Nullable String product) {
        return pieces.stream().filter(piece -> belongs(piece, product)).toList();
    }

    /** A piece that names no product is kept, since leaving out a weak one would raise a value. */
    private static boolean belongs(Specimen piece, @Nullable String product) {
        return product == null || piece.product() == null || product.equals(piece.product());
    }

    List<Specimen> exposed(@Nullable Exposure exposure) {
        return all.stream().filter(piece -> piece.exposure() == exposure).toList();
    }

    private static @Nullable String plant(List<Specimen> pieces, @Nullable String wanted) {
        List<String> plants = Plants.namedBy(pieces);
        if (wanted == null && plants.size() > 1) {
            throw new InvalidInputException(
                    "plant", "each plant is qualified by itself (D5456 1.5); choose one of " + Plants.list(plants));
        }
        if (plants.isEmpty()) {
            return wanted;
        }
        return plants.stream()
                .filter(named -> wanted == null || named.equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "plant", "no piece is from " + wanted + "; there are pieces from " + Plants.list(plants)));
    }

    private static void checkPlant(List<Specimen> own, @Nullable String plant, int leftOut, DiagnosticLog findings) {
        if (Plants.namedBy(own).isEmpty()) {
            findings.notRun(Plants.CHECK, Plants.CLAUSE, "No piece names its plant as its mill. All must be from one.");
            return;
        }
        String others = leftOut == 0 ? "" : " Left out: " + CompositePhrases.count(leftOut) + " of other plants.";
        findings.require(
                Plants.CHECK,
                Plants.CLAUSE,
                "Every piece used names the plant " + plant + "." + others,
                Plants.unnamed(own));
    }

    private static boolean isUsed(Specimen piece) {
        Exposure exposure = piece.exposure();
        if (exposure != null && exposure != Exposure.QUALITY_CONTROL) {
            return Durability.uses(piece, exposure);
        }
        return Arrays.stream(CompositeProperty.values())
                .filter(key -> exposure == null || key.isTestedInProduction())
                .anyMatch(key -> TestSet.has(key, piece));
    }

    private static void requireOrientation(List<Specimen> pieces) {
        List<Specimen> lacking = pieces.stream()
                .filter(piece -> piece.orientation() == null)
                .filter(piece -> piece.exposure() == null || piece.exposure() == Exposure.QUALITY_CONTROL)
                .filter(piece -> Stream.of(Property.MOR, Property.SHEAR, Property.COMPRESSION_PERP)
                        .anyMatch(property -> SpecimenAdjuster.unadjusted(piece, property) != null))
                .toList();
        if (!lacking.isEmpty()) {
            throw new InvalidInputException(
                    "orientation",
                    "is missing for " + CompositePhrases.pieces(lacking)
                            + "; bending, shear and compression perpendicular each need edge or flat");
        }
    }
}
