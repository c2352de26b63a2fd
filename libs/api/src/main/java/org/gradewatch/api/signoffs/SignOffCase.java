package org.gradewatch.api.signoffs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;

/**
 * The rule for signing off (ISO/IEC 17025, 7.8), which the services enforce and the pages explain.
 *
 * @param madeBy those who may not sign it off
 * @param unrun the required checks that did not run; each needs a reason
 * @param settled false for an inconclusive result, which waivers may still change
 */
public record SignOffCase(
        SignOffSubject subject, List<String> madeBy, List<UnrunCheck> unrun, boolean settled, List<SignOff> signOffs) {

    /** For a version that comes with its result. */
    public static SignOffCase of(VersionView version) {
        return new SignOffCase(
                version.signOffSubject(),
                List.of(version.publishedBy()),
                UnrunCheck.among(Objects.requireNonNull(version.result()).diagnostics(), version.allReasons()),
                true,
                version.signOffs());
    }

    /** For a version that comes with its result. Each check of a qualification is one that D5456 asks for. */
    public static SignOffCase of(ProductVersion version) {
        return new SignOffCase(
                version.publication().signOffSubject(),
                List.of(version.publication().publishedBy()),
                unrun(Objects.requireNonNull(version.result()).diagnostics().stream(), version.signOffs()),
                true,
                version.signOffs());
    }

    /** A result's own checks are all required, and so are those of its cells that a version requires. */
    public static SignOffCase of(SignOffSubject subject, Assessment result) {
        Stream<Diagnostic> ofCells = result.cells().stream()
                .flatMap(cell -> UnrunCheck.among(cell.diagnostics(), List.of()).stream())
                .map(UnrunCheck::check);
        return new SignOffCase(
                subject,
                result.madeBy(),
                unrun(Stream.concat(result.diagnostics().stream(), ofCells), result.signOffs()),
                result.settled(),
                result.signOffs());
    }

    /** Why this person cannot sign it off, whatever their roles and reasons. */
    public Optional<String> obstacleFor(String person) {
        if (!settled) {
            return Optional.of("This result is inconclusive and settles nothing, so there is nothing to sign off."
                    + " That changes if its failed checks are waived or its shortfall is accepted.");
        }
        if (madeBy.stream().noneMatch(person::equalsIgnoreCase)) {
            return Optional.empty();
        }
        return Optional.of((subject.kind().isVersion() ? "You published " : "You had a part in ") + subject.title()
                + ", so you cannot sign it off. A second person must, who is an approver.");
    }

    public Optional<SignOff> givenBy(String person) {
        return signOffs.stream()
                .filter(one -> one.by().equalsIgnoreCase(person))
                .findFirst();
    }

    /** The required checks that did not run and have no reason yet. */
    public List<Diagnostic> unexplained() {
        return unrun.stream()
                .filter(each -> each.reason() == null)
                .map(UnrunCheck::check)
                .toList();
    }

    private static List<UnrunCheck> unrun(Stream<Diagnostic> required, List<SignOff> signOffs) {
        Map<String, UnrunReason> reasons = new HashMap<>();
        SignOff.reasonsAfter(List.of(), signOffs).forEach(reason -> reasons.putIfAbsent(reason.name(), reason));
        Map<String, UnrunCheck> byName = new LinkedHashMap<>();
        required.filter(check -> check.outcome() == Outcome.NOT_RUN)
                .forEach(check -> byName.putIfAbsent(check.name(), new UnrunCheck(check, reasons.get(check.name()))));
        return List.copyOf(byName.values());
    }
}
