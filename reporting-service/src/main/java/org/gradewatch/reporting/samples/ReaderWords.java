package org.gradewatch.reporting.samples;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Labels;

/** The reader's messages name options of the command line. On a page they name its controls instead. */
final class ReaderWords {
    private record Rewording(Pattern pattern, String words) {
        Rewording(String pattern, String words) {
            this(Pattern.compile(pattern), words);
        }
    }

    /** The archive's messages list fields and tests by their names in JSON. */
    private static final Pattern INNER_NAMES = Pattern.compile(
            "(?<=already archived with another |pieces without their |this series takes |, and the row has )[a-z_]+(, [a-z_]+)*");

    private static final List<Rewording> REWORDINGS = List.of(
            new Rewording("^conflict: ", "Specimen "),
            new Rewording("in \"replaces\"", "as Replaces specimen"),
            new Rewording(" \\(\\w+\\)(?=( or [^()]+\\(\\w+\\))*, (name the column so|give it in))", ""),
            new Rewording("Say which with --map \".*?=ignore\"", "Choose its unit under Columns, or leave it out"),
            new Rewording("say so with --map \"[^\"]*=broke\"", "choose Broke for it under Columns"),
            new Rewording("say so with --map \"[^\"]*=survived\"", "choose Survived for it under Columns"),
            new Rewording("Say which holds what, as in --map .*", "Choose which holds what under Columns"),
            new Rewording("(, as)? with --map \".*?=ignore\"", " under Columns"),
            new Rewording("add --map \".*?=ignore\"", "leave it out under Columns"),
            new Rewording("with( --set \\w+=VALUE)+", "under Values for every row"),
            new Rewording("with --set test=", "under Values for every row: "),
            new Rewording("--set product=NAME", "a product"),
            new Rewording("--set (?=\\w+=)", "the value for every row, "),
            new Rewording("--set gives", "a value for every row gives"),
            new Rewording(
                    "Read it as the id with --map \".*?=specimen_id\"", "Choose Specimen id for it under Columns"),
            new Rewording("with --map", "under Columns"),
            new Rewording("use --map", "choose that unit under Columns"),
            new Rewording("with --decimal-mark point or --decimal-mark comma", "under Decimal mark"),
            new Rewording("with --date-order dmy or --date-order mdy", "under Order of dates"),
            new Rewording("with --allow-low-strength", "by ticking Keep very low strengths"),
            new Rewording("with --all-sheets", "by ticking Read all sheets"),
            new Rewording("with --sheet", "under Sheet"),
            new Rewording("such as --encoding ", "under Encoding, such as "),
            new Rewording("with --encoding", "under Encoding"),
            new Rewording("--encoding", "the Encoding box"),
            new Rewording("--time-zone", "the Time zone box"));

    private ReaderWords() {}

    /** For a row that is stored already, whose file's columns can no longer be chosen. */
    static String forRow(String message) {
        return forPage(
                message.replaceAll("name the column (so|\\w+) or use --map", "give it in that unit's field instead")
                        .replaceAll("\\. (If one of the two columns|To overrule the column|Say which with --).*", ""));
    }

    static String forPage(String message) {
        String text = INNER_NAMES.matcher(message).replaceAll(names -> labelled(names.group()));
        for (Rewording rewording : REWORDINGS) {
            text = rewording.pattern().matcher(text).replaceAll(rewording.words());
        }
        // A message that begins with a field's name keeps its letter case.
        String sentence =
                text.matches("(?s)[a-z]+ .*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
        return sentence.endsWith(".") || sentence.endsWith("?") ? sentence : sentence + ".";
    }

    private static String labelled(String names) {
        Set<String> tests = Stream.of(TestMode.values()).map(Formats::key).collect(Collectors.toSet());
        return Stream.of(names.split(", "))
                .map(name -> SpecimenFields.isField(name)
                        ? SpecimenFields.bareLabel(name)
                        : tests.contains(name) ? Labels.inSentence(name) : name)
                .collect(Collectors.joining(", "));
    }
}
