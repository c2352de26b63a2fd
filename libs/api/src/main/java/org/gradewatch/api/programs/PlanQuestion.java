package org.gradewatch.api.programs;

import java.util.List;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** What is absent has the default of the {@code plan} command. */
public record PlanQuestion(
        List<String> samples,
        Double lossPct,
        @Nullable Property property,
        @Nullable Grade grade,
        @Nullable NominalSize size,
        @Nullable List<String> species,
        @Nullable DerivationSettings settings,
        @Nullable Double powerPct,
        @Nullable Integer piecesPerMill,
        @Nullable Double millCorrelation) {}
