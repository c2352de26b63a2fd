package org.gradewatch.reporting.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.qute.Expression;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class TemplatesTest {
    private static final Path FOLDER = Path.of("src/main/resources/templates");
    private static final Set<String> CHECKED = checked();

    public record Cell(String species, Integer fbPsi, Integer moePsi, Double pValue, Cell draft) {}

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
                .filter(read ->
                        !Set.of("or", "?:").contains(read.getParts().get(1).getName()))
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
                        names.add(folder
                                + found.group(2).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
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
        String html = values(new Cell("<b>Pine</b> & \"fir\"", null, null, null, null), StressUnit.PSI);

        assertThat(html)
                .contains("species: &lt;b&gt;Pine&lt;/b&gt; &amp; &quot;fir&quot;")
                .doesNotContain("<b>Pine");
    }

    @Test
    void anAbsentValueIsADashAndZeroIsZero() {
        assertThat(values(new Cell("Pine", null, null, null, null), StressUnit.PSI))
                .contains("fb: —;", "deep: —;");
        assertThat(values(new Cell("Pine", 0, null, null, null), StressUnit.PSI))
                .contains("fb: 0\u00a0psi;");
    }

    // NIST SP 811: 1 psi is 6,894.757 Pa.
    @Test
    void stressesFollowTheChosenUnit() {
        var cell = new Cell("Pine", 1500, 1_600_000, null, null);

        assertThat(values(cell, StressUnit.PSI)).contains("fb: 1,500\u00a0psi;", "moe: 1,600,000;");
        assertThat(values(cell, StressUnit.MPA)).contains("fb: 10.34\u00a0MPa;", "moe: 11,032;");
    }

    @Test
    void aTinyPValueIsNeverShownAsZero() {
        assertThat(values(new Cell("Pine", null, null, 3e-9, null), StressUnit.PSI))
                .contains("p: &lt; 0.0001;");
        assertThat(values(new Cell("Pine", null, null, 0.04996, null), StressUnit.PSI))
                .contains("p: 0.04996;");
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

        String html = PagePreview.render(
                "fixtures/checks", Map.of("checks", checks, "steps", steps, "stage", Stage.EVALUATION));

        assertThat(html).containsSubsequence("Failed", "Wet.", "1 check passed", "Enough.");
        assertThat(html).contains("width = 3.5\u00a0in.", "grade = SS", "2,345.68\u00a0psi", "Stage 2", "Nothing here");
    }

    private static String values(Cell cell, StressUnit unit) {
        return PagePreview.render("fixtures/values", Map.of("cell", cell), unit);
    }
}
