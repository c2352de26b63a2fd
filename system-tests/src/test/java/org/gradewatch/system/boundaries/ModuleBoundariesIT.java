package org.gradewatch.system.boundaries;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.harness.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleBoundariesIT {
    private static final Map<String, JavaClasses> COMPILED = new HashMap<>();

    private static final Pattern WALL_CLOCK = Pattern.compile(String.join(
            "|",
            "java.time.\\w+.now\\((java.time.ZoneId)?\\)",
            "java.time.(Clock|InstantSource).system.*",
            "java.lang.System.currentTimeMillis\\(\\)",
            "java.util.Date.<init>\\(\\)",
            ".*JwtClaims.setIssuedAtToNow\\(\\)"));
    private static final Pattern INTERNAL = Pattern.compile("(org\\.gradewatch\\.[a-z0-9.]+\\.internal)\\.[\\w.]+");

    private static List<String> modules() throws IOException {
        return Pattern.compile("<module>(.+?)</module>")
                .matcher(Files.readString(Checkout.root().resolve("pom.xml")))
                .results()
                .map(module -> module.group(1))
                .filter(module -> Files.isDirectory(Checkout.root().resolve(module + "/src")))
                .toList();
    }

    private static List<Path> javaFiles(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.root().resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static JavaClasses compiled(String module) {
        JavaClasses classes = COMPILED.computeIfAbsent(
                module,
                unread -> new ClassFileImporter().importPath(Checkout.root().resolve(module + "/target/classes")));
        assertThat(classes).as("the classes of " + module).isNotEmpty();
        return classes;
    }

    @ParameterizedTest
    @CsvSource({
        "libs/standards, standards, ''",
        "libs/specimen-files, files, standards",
        "libs/events, events, standards",
        "libs/api, api, standards events files",
        "libs/tokens, tokens, ''",
        "libs/reports, reports, standards events api",
        "libs/platform, platform, standards events api tokens",
        "libs/held-samples, held, standards events platform",
        "ingest-service, ingest, standards events api tokens platform files",
        "derivation-service, derivation, standards events api tokens platform held files",
        "monitoring-service, monitoring, standards events api tokens platform held",
        "reporting-service, reporting, standards events api tokens platform files reports",
        "cli, cli, standards events api tokens files reports"
    })
    void aModuleUsesOnlyTheLibrariesBelowIt(String module, String own, String below) {
        JavaClasses classes = compiled(module);
        List<String> allowed = new ArrayList<>(List.of(below.split(" ")));
        allowed.add(own);

        classes().should().resideInAPackage("org.gradewatch." + own + "..").check(classes);
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getPackageName())
                        .filter(name -> name.startsWith("org.gradewatch."))
                        .map(name -> name.split("\\.")[2])
                        .distinct())
                .isSubsetOf(allowed);
    }

    @Test
    void monitoringRunsWithoutTheFileReader() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Receipt")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gradewatch.files..")
                .check(compiled("libs/api"));
        assertThat(Checkout.root().resolve("monitoring-service/target/quarkus-app/lib/main"))
                .isDirectoryContaining("glob:**gradewatch-api*")
                .isDirectoryNotContaining("glob:**gradewatch-specimen-files*");
    }

    /** A key that is looked up by its name can be missing unnoticed. */
    @Test
    void noPageOrReportReadsUntypedJson() {
        noClasses()
                .that()
                .haveNameMatching(".*Pages(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(JsonNode.class)
                .check(compiled("reporting-service"));
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(JsonNode.class)
                .check(compiled("libs/reports"));
    }

    @Test
    void theMathematicsUsesNoFrameworkNoInputOrOutputAndNoClock() {
        JavaClasses standards = compiled("libs/standards");

        classes()
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(Stream.of(
                                        "org.gradewatch.standards",
                                        "java.lang",
                                        "java.math",
                                        "java.text",
                                        "java.time",
                                        "java.util",
                                        "org.apache.commons.math3",
                                        "org.jspecify")
                                .map(name -> name + "..")
                                .toArray(String[]::new))
                        // The draw of mills takes the SHA-256 of a text.
                        .or(JavaClass.Predicates.belongToAnyOf(
                                MessageDigest.class,
                                NoSuchAlgorithmException.class,
                                StandardCharsets.class,
                                Charset.class)))
                .check(standards);
        assertThat(wallClockReaders(standards)).isEmpty();
    }

    @Test
    void ofTheServicesAndTheirLibrariesOnlyTheOneClockReadsTheWallClock() {
        assertThat(Stream.of(
                        "libs/platform",
                        "libs/held-samples",
                        "libs/tokens",
                        "libs/api",
                        "libs/events",
                        "libs/reports",
                        "ingest-service",
                        "derivation-service",
                        "monitoring-service",
                        "reporting-service"))
                .flatMap(module -> wallClockReaders(compiled(module)))
                .containsExactly("org.gradewatch.platform.Clocks");
        assertThat(wallClockReaders(compiled("libs/specimen-files")))
                .as("the default of ReadOptions.withClock")
                .singleElement()
                .asString()
                .endsWith(".ReadingOptions");
    }

    private static List<String> wallClockReaders(JavaClasses classes) {
        return classes.stream()
                .filter(type -> type.getCodeUnitAccessesFromSelf().stream()
                        .anyMatch(access -> WALL_CLOCK
                                .matcher(access.getTarget().getFullName())
                                .matches()))
                .map(JavaClass::getName)
                .toList();
    }

    /** By the source, since a constant leaves no trace of its class in the code that reads it. */
    @ParameterizedTest
    @MethodSource("modules")
    void noModuleNamesAnInternalPackageOfAnother(String module) throws IOException {
        Path own = Checkout.root().resolve(module + "/src/main/java");
        List<String> foreign = new ArrayList<>();
        for (Path file : javaFiles(module + "/src")) {
            INTERNAL.matcher(Files.readString(file))
                    .results()
                    .filter(name -> !Files.isDirectory(own.resolve(name.group(1).replace('.', '/'))))
                    .forEach(name -> foreign.add(file.getFileName() + " names " + name.group()));
        }

        assertThat(foreign).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"libs/standards", "libs/specimen-files"})
    void noInternalTypeShowsInAPublicSignature(String library) {
        List<String> shown = compiled(library).stream()
                .filter(type -> !isInternal(type) && isVisible(type.getModifiers()))
                .flatMap(type -> typesShownBy(type)
                        .filter(ModuleBoundariesIT::isInternal)
                        .map(internal -> type.getName() + " shows " + internal.getName()))
                .toList();

        assertThat(shown).isEmpty();
    }

    /** The steps take and give the public records, which cannot move, so only the steps are held to one direction. */
    @ParameterizedTest
    @CsvSource({"libs/standards, standards.d1990", "libs/specimen-files, files"})
    void theInternalPackagesFormNoCycle(String library, String parent) {
        slices().matching("org.gradewatch." + parent + ".(**)")
                .should()
                .beFreeOfCycles()
                .check(compiled(library)
                        .that(JavaClass.Predicates.resideInAPackage("org.gradewatch." + parent + ".internal..")));
    }

    private static Stream<JavaClass> typesShownBy(JavaClass type) {
        Stream<JavaClass> inherited = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .flatMap(parent -> parent.getAllInvolvedRawTypes().stream());
        return Stream.concat(
                inherited,
                type.getMembers().stream()
                        .filter(member -> isVisible(member.getModifiers()))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static boolean isInternal(JavaClass type) {
        return INTERNAL.matcher(type.getName()).find();
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        List<Path> silent = new ArrayList<>();
        for (Path folder :
                mainSources().stream().map(Path::getParent).distinct().toList()) {
            Path info = folder.resolve("package-info.java");
            if (!Files.exists(info) || !Files.readString(info).startsWith("/**")) {
                silent.add(folder);
            }
        }

        assertThat(silent).isEmpty();
    }

    /** Released classes cannot be renamed, so namesakes are allowed where all of them are released. */
    @Test
    void noClassNameIsUsedTwice() throws IOException {
        Set<String> released = releasedSources();
        Map<Path, List<Path>> byName = mainSources().stream()
                .filter(file -> !file.endsWith("package-info.java"))
                .collect(Collectors.groupingBy(Path::getFileName));

        assertThat(byName.values())
                .filteredOn(namesakes -> namesakes.size() > 1)
                .filteredOn(namesakes ->
                        !namesakes.stream().allMatch(file -> released.stream().anyMatch(file::endsWith)))
                .isEmpty();
    }

    private static List<Path> mainSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : modules()) {
            if (Files.isDirectory(Checkout.root().resolve(module + "/src/main/java"))) {
                sources.addAll(javaFiles(module + "/src/main/java"));
            }
        }
        assertThat(sources).isNotEmpty();
        return sources;
    }

    /** Such as org/gradewatch/files/RowSink.java. A release's jars hold its public classes alone. */
    private static Set<String> releasedSources() throws IOException {
        Set<String> sources = new HashSet<>();
        try (Stream<Path> files = Files.walk(Checkout.root().resolve("releases"))) {
            for (Path path :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                try (var jar = new JarFile(path.toFile())) {
                    jar.stream().forEach(entry -> sources.add(entry.getName().replace(".class", ".java")));
                }
            }
        }
        return sources;
    }
}
