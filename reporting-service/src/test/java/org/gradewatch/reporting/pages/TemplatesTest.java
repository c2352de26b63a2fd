package org.gradewatch.reporting.pages;

import io.quarkus.qute.Expression;
import java.util.Set;
import java.util.HashSet;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.Matcher;
import java.io.UncheckedIOException;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TemplatesTest {
    private static final Path FOLDER = Path.of("src/main/resources/templates");
    private static final Set<String> CHECKED = checked();

    static List<Path> templates() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("templates")
    void everyTemplateParsesAndHoldsNothingThatTheSecurityPolicyBlocks(Path file) throws IOException {
        String name = nameOf(file);

        assertThat(PagePreview.ENGINE.getTemplate(name).getNodes()).isNotEmpty();
        assertThat(Files.readString(file)).doesNotContainPattern("<style|<script>|\\sstyle=|\\son[a-z]+=\"|hx-on");
    }

    /** Quarkus checks a page against its method, but an included part only against what the part declares. */
    @ParameterizedTest
    @MethodSource("templates")
    void everyIncludedPartDeclaresTheTypesThatItReads(Path file) throws Exception {
        String name = nameOf(file);
        List<String> undeclared = PagePreview.ENGINE.getTemplate(name).getExpressions().stream()
                .filter(read -> read.getParts().size() > 1 && !read.hasNamespace() && !read.hasTypeInfo())
                .filter(read -> !Set.of("or", "?:").contains(read.getParts().get(1).getName()))
                .map(Expression::toOriginalString)
                .toList();

        assertThat(CHECKED.contains(name) ? List.of() : undeclared).as(name).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("templates")
    void noFieldIsComparedWithTextWhichAChoiceWouldNeverEqual(Path file) throws IOException {
        assertThat(Files.readString(file)).doesNotContainPattern("\\w\\.(?!key\\b)\\w+ [=!]= '");
    }

    private static String nameOf(Path file) {
        return FOLDER.relativize(file).toString().replace('\\', '/').replace(".html", "");
    }

    /** As the sources name them, in their CheckedTemplate classes. */
    private static Set<String> checked() {
        Set<String> names = new HashSet<>();
        Pattern declaration = Pattern.compile("basePath = \"(\\w*)\"|native TemplateInstance (\\w+)");
        try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                String folder = "";
                for (Matcher found = declaration.matcher(Files.readString(source)); found.find(); ) {
                    if (found.group(1) != null) {
                        folder = found.group(1).isEmpty() ? "" : found.group(1) + "/";
                    } else {
                        names.add(folder + found.group(2).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }

    @Test
    void markupInAValueIsShownAsText() {
        String html = values(Map.of("species", "<b>Pine</b> & \"fir\""), StressUnit.PSI);

        assertThat(html)
                .contains("species: &lt;b&gt;Pine&lt;/b&gt; &amp; &quot;fir&quot;")
                .doesNotContain("<b>Pine");
    }

    @Test
    void aKeyNamedSizeIsTheLumbersSizeNotTheNumberOfKeys() {
        assertThat(values(Map.of("size", "2x4"), StressUnit.PSI)).contains("size: 2x4;");
    }

    @Test
    void anAbsentValueIsADashAndZeroIsZero() {
        assertThat(values(Map.of(), StressUnit.PSI)).contains("fb: —;", "deep: —;");
        assertThat(values(Map.of("fb_psi", 0), StressUnit.PSI)).contains("fb: 0\u00a0psi;");
    }

    // NIST SP 811: 1 psi is 6,894.757 Pa.
    @Test
    void stressesFollowTheChosenUnit() {
        var cell = Map.of("fb_psi", 1500, "moe_psi", 1_600_000);

        assertThat(values(cell, StressUnit.PSI)).contains("fb: 1,500\u00a0psi;", "moe: 1,600,000;");
        assertThat(values(cell, StressUnit.MPA)).contains("fb: 10.34\u00a0MPa;", "moe: 11,032;");
    }

    @Test
    void aTinyPValueIsNeverShownAsZero() {
        assertThat(values(Map.of("p_value", 3e-9), StressUnit.PSI)).contains("p: &lt; 0.0001;");
        assertThat(values(Map.of("p_value", 0.04996), StressUnit.PSI)).contains("p: 0.04996;");
    }

    @Test
    void aValueThatThePageWasNotGivenIsAnError() {
        assertThatThrownBy(() -> PagePreview.render("fixtures/values", Map.of()))
                .hasMessageContaining("cell");
    }

    @Test
    void failedChecksComeBeforePassedOnesAndTheWorkingKeepsItsFigures() {
        var checks =
                List.of(Diagnostic.passed("pieces", "9.3", "Enough."), Diagnostic.failed("moisture", "8.3", "Wet."));
        var steps = List.of(
                Step.of("8.4", "Size").with("width_in", 3.5).with("grade", "SS").gives(2345.678, "psi"));

        String html = PagePreview.render("fixtures/checks", Map.of("checks", checks, "steps", steps));

        assertThat(html).containsSubsequence("Failed", "Wet.", "1 check passed", "Enough.");
        assertThat(html).contains("width = 3.5\u00a0in.", "grade = SS", "2,345.68\u00a0psi", "Stage 2", "Nothing here");
    }

    private static String values(Map<String, ?> cell, StressUnit unit) {
        return PagePreview.render("fixtures/values", Map.of("cell", cell), unit);
    }
}
