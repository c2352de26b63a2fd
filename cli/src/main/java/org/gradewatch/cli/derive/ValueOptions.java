package org.gradewatch.cli.derive;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.EminRule;
import org.gradewatch.standards.d1990.ExistingValue;
import org.gradewatch.standards.d1990.KeptValue;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The settings that lead from adjusted pieces to the table of design values. */
final class ValueOptions {
    private static final String EXISTING_VALUE = "--existing-value";
    private static final String KEEP = "--keep";
    private static final Pattern KEPT = Pattern.compile("([^=]+?)(?:/(\\d+[xX]\\d+))?/(\\w+)=([^:]*):(.*)");
    private static final Pattern VALUE_ID = Pattern.compile("(.+)/([^/]+)/([^/]+)");

    @Option(
            names = "--sizes",
            paramLabel = "SIZE",
            split = ",",
            description = "The sizes that get values, such as 2x4,2x6; the tested ones by default.")
    private List<NominalSize> sizes = new ArrayList<>();

    @Option(names = "--length-in", paramLabel = "INCHES", description = "The end-use length; 144 by default (12.4).")
    private @Nullable Double lengthIn;

    @Option(
            names = "--least-cell-pieces",
            paramLabel = "N",
            description = "The size of cell that the plan calls for; 360 by default.")
    private @Nullable Integer leastCellPieces;

    @Option(
            names = "--added-species",
            paramLabel = "NAME",
            description = "A species that joins the group formed by the others (10.2.2, 10.3.2).")
    private List<String> addedSpecies = new ArrayList<>();

    @Option(
            names = EXISTING_VALUE,
            paramLabel = "ID=PSI",
            description = "A characteristic value of that group, such as No.2/mor/tolerance_limit=1701.")
    private Map<String, String> existingValues = new LinkedHashMap<>();

    @Option(
            names = KEEP,
            paramLabel = "ID=PSI:REASON",
            description =
                    "Keeps a dry Fb, Ft, Fc or E lower than derived, such as \"No.2/2x4/fb=1000:As approved in 2013\". Without the size, in every size.")
    private List<String> kept = new ArrayList<>();

    @Option(names = "--no1-equals-no2", description = "Lowers the values of No.1 to those of No.2.")
    private boolean no1EqualsNo2;

    @Option(
            names = "--round-halves",
            paramLabel = "WAY",
            description = "Where exact halves go: even (the default), down or up.")
    private @Nullable String roundHalves;

    @Option(names = "--emin-cov", paramLabel = "COV", description = "For Emin: the variation of E; 0.25 by default.")
    private @Nullable Double eminCov;

    @Option(names = "--emin-shear-free-factor", paramLabel = "FACTOR", description = "For Emin; 1.03 by default.")
    private @Nullable Double eminShearFreeFactor;

    @Option(names = "--emin-safety-factor", paramLabel = "FACTOR", description = "For Emin; 1.66 by default.")
    private @Nullable Double eminSafetyFactor;

    DerivationSettings applyTo(DerivationSettings base) {
        EminRule emin = base.emin();
        return base.toBuilder()
                .sizes(sizes.isEmpty() ? base.sizes() : sizes)
                .lengthIn(requireNonNullElse(lengthIn, base.lengthIn()))
                .leastCellPieces(requireNonNullElse(leastCellPieces, base.leastCellPieces()))
                .addedSpecies(addedSpecies.isEmpty() ? base.addedSpecies() : addedSpecies)
                .existingValues(
                        existingValues.isEmpty()
                                ? base.existingValues()
                                : existingValues.entrySet().stream()
                                        .map(ValueOptions::existing)
                                        .toList())
                .keptValues(
                        kept.isEmpty()
                                ? base.keptValues()
                                : kept.stream().map(ValueOptions::kept).toList())
                .no1EqualsNo2(no1EqualsNo2 || base.no1EqualsNo2() != null)
                .roundHalves(Typed.choice("--round-halves", roundHalves, base.roundHalves()))
                .emin(new EminRule(
                        requireNonNullElse(eminCov, emin.cov()),
                        requireNonNullElse(eminShearFreeFactor, emin.shearFreeFactor()),
                        requireNonNullElse(eminSafetyFactor, emin.safetyFactor())))
                .build();
    }

    private static ExistingValue existing(Map.Entry<String, String> given) {
        Matcher id = VALUE_ID.matcher(given.getKey());
        if (!id.matches()) {
            throw new InvalidInputException(
                    EXISTING_VALUE, "\"" + given.getKey() + "\" is not named like No.2/mor/tolerance_limit");
        }
        return new ExistingValue(
                Grade.parse(id.group(1)),
                Typed.choice(EXISTING_VALUE, id.group(2), Property.class),
                Typed.choice(EXISTING_VALUE, id.group(3), Statistic.class),
                Typed.number(EXISTING_VALUE, given.getValue()));
    }

    private static KeptValue kept(String given) {
        Matcher parts = KEPT.matcher(given);
        if (!parts.matches()) {
            throw new InvalidInputException(KEEP, "\"" + given + "\" is not written like No.2/2x4/fb=1000:REASON");
        }
        return new KeptValue(
                Grade.parse(parts.group(1)),
                parts.group(2) == null ? null : NominalSize.parse(parts.group(2)),
                Typed.choice(KEEP, parts.group(3), AllowableProperty.class),
                Typed.number(KEEP, parts.group(4)),
                parts.group(5));
    }
}
