package org.gradewatch.standards.d1990.internal.design;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.KeptValue;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;

/** The engineer's choices to publish less than was derived. Each is a further step of the working, and none raises a value. */
final class Lowering {
    static final String CLAUSE = "Engineer's choice";

    private final DerivationSettings settings;
    private final Map<KeptValue, Integer> highestDerived = new HashMap<>();
    private final Set<String> belowNo2 = new LinkedHashSet<>();
    private boolean no1MetNo2;

    Lowering(DerivationSettings settings) {
        this.settings = settings;
    }

    boolean isAsked() {
        return settings.keptValues() != null || settings.no1EqualsNo2() != null;
    }

    /** Lowers Fb, Ft, Fc and E of a dry row, before the values that follow from them are made. */
    void keep(DesignRow row) {
        for (KeptValue kept : settings.kept()) {
            Integer derived = row.psi(kept.property());
            if (derived != null && applies(kept, row)) {
                row.atMost(
                        kept.property(),
                        Step.of(CLAUSE, "Kept lower than derived, and rounded down by Table 3")
                                .with("reason", kept.reason())
                                .with("kept_psi", kept.valuePsi()),
                        roundedDown(kept.property(), kept.valuePsi()));
            }
        }
    }

    /** Notes what a row that is published would have had, for the diagnostics. */
    void note(DesignRow derived) {
        for (KeptValue kept : settings.kept()) {
            Integer psi = derived.psi(kept.property());
            if (psi != null && applies(kept, derived)) {
                highestDerived.merge(kept, psi, Math::max);
            }
        }
    }

    boolean followsNo2(Grade grade) {
        return settings.no1EqualsNo2() != null && grade.equals(Grade.NO_1);
    }

    void equate(DesignRow no1, DesignRow no2) {
        for (AllowableProperty property : List.of(
                AllowableProperty.FB,
                AllowableProperty.FT,
                AllowableProperty.FC,
                AllowableProperty.E,
                AllowableProperty.FB_FLATWISE)) {
            Integer psi = no2.psi(property);
            if (psi != null) {
                no1.atMost(property, Step.of(CLAUSE, "No.1 is set equal to No.2"), psi);
            }
        }
    }

    /** Notes where the finished rows of No.1 and No.2 still differ. */
    void compare(DesignRow no1, DesignRow no2) {
        for (AllowableProperty property : ApprovedValue.PROPERTIES) {
            no1MetNo2 |= no1.psi(property) != null && no2.psi(property) != null;
            if (!Objects.equals(no1.psi(property), no2.psi(property))) {
                belowNo2.add(property.label() + " of " + no1.size() + " " + Phrases.key(no1.service()));
            }
        }
    }

    static double roundedDown(AllowableProperty property, double psi) {
        return Precision.roundTo(psi, DesignFactors.roundingStep(property, psi), RoundingMode.FLOOR);
    }

    List<Diagnostic> diagnostics() {
        List<Diagnostic> checks = new ArrayList<>();
        if (settings.keptValues() != null) {
            List<Message> idle = settings.kept().stream()
                    .flatMap(kept -> whyIdle(kept).stream())
                    .toList();
            checks.add(
                    idle.isEmpty()
                            ? Diagnostic.passed("kept_values", CLAUSE, "No value is kept above the derived one.")
                            : Diagnostic.failed("kept_values", CLAUSE, Message.joined(" ", idle)));
        }
        if (settings.no1EqualsNo2() != null) {
            String name = "no1_equals_no2";
            if (!no1MetNo2) {
                checks.add(Diagnostic.failed(
                        name, CLAUSE, "No.1 cannot be set equal to No.2: the pieces do not give values for both."));
            } else if (belowNo2.isEmpty()) {
                checks.add(Diagnostic.passed(name, CLAUSE, "No.1 has the values of No.2."));
            } else {
                checks.add(Diagnostic.failed(
                        name,
                        CLAUSE,
                        "No value is raised, so No.1 still differs from No.2 in " + String.join(", ", belowNo2) + "."));
            }
        }
        return checks;
    }

    private Optional<Message> whyIdle(KeptValue kept) {
        Integer derived = highestDerived.get(kept);
        if (derived == null) {
            return Optional.of(Message.of("{} is to be kept lower, but no such value is derived.", kept.subject()));
        }
        return roundedDown(kept.property(), kept.valuePsi()) <= derived
                ? Optional.empty()
                : Optional.of(Message.of(
                        "{} is to be kept at {kept}, which is above the derived {derived}. The derived value stands.",
                        kept.subject(),
                        Quantity.psi(kept.valuePsi()),
                        Quantity.psi(derived)));
    }

    private static boolean applies(KeptValue kept, DesignRow row) {
        return kept.grade().equals(row.grade())
                && (kept.size() == null || kept.size().equals(row.size()));
    }
}
