package org.gradewatch.system.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradewatch.harness.Checkout;
import org.junit.jupiter.api.Test;

/** Follows each route's calls through the compiled code, so that it also holds a route that no test calls. */
class AuditedRoutesIT {
    private static final String TRAIL = "org.gradewatch.platform.audit.AuditTrail";
    private static final List<String> MODULES = List.of(
            "libs/platform",
            "libs/held-samples",
            "ingest-service",
            "derivation-service",
            "monitoring-service",
            "reporting-service");

    /** They calculate, or keep only a cookie, an unsent form or a file that waits to be imported. */
    private static final Set<String> STORING_NOTHING = Set.of(
            "ApprovedFileResource.read",
            "GradingResource.strengthRatio",
            "GradingResource.stressGrade",
            "IntakeResource.preview",
            "PlanResource.plan",
            "PreviewResource.previewAction",
            "RecomputationResource.recomputeEvaluation",
            "RecomputationResource.recomputeReassessment",
            "RecomputationResource.recomputeVerdict",
            "SignInPages.keep",
            "UnitSwitch.choose",
            "UploadPages.discard",
            "UploadPages.drop",
            "VersionsResource.recomputeVersion");

    @Test
    void everyRouteAndFormThatMayChangeSomethingRecordsItOrIsListedAsStoringNothing() {
        JavaClasses classes = new ClassFileImporter()
                .importPaths(MODULES.stream()
                        .map(module -> Checkout.root().resolve(module + "/target/classes"))
                        .toList());
        List<JavaMethod> routes = classes.stream()
                .filter(type -> !type.isInterface())
                .flatMap(type -> type.getMethods().stream())
                .filter(AuditedRoutesIT::mayChange)
                .toList();

        assertThat(routes).hasSizeGreaterThan(50);
        assertThat(routes.stream()
                        .filter(route -> !records(route, new HashSet<>()))
                        .map(route -> route.getOwner().getSimpleName() + "." + route.getName()))
                .as("routes that never call AuditTrail.record")
                .containsExactlyInAnyOrderElementsOf(STORING_NOTHING);
    }

    private static boolean mayChange(JavaCodeUnit method) {
        return Stream.of("POST", "PUT", "PATCH", "DELETE")
                .anyMatch(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb));
    }

    /** A page may also call another service's route, which is held to this in its turn. */
    private static boolean records(JavaCodeUnit code, Set<JavaCodeUnit> seen) {
        String owner = code.getOwner().getName();
        if (owner.equals(TRAIL)
                || (code.getOwner().isInterface() && mayChange(code))
                || (owner.endsWith(".Transfers") && code.getName().equals("upload"))) {
            return true;
        }
        return owner.startsWith("org.gradewatch.")
                && seen.add(code)
                && Stream.concat(code.getCallsFromSelf().stream(), code.getCodeUnitReferencesFromSelf().stream())
                        .flatMap(access -> access.getTarget().resolveMember().stream())
                        .anyMatch(called -> records(called, seen));
    }
}
