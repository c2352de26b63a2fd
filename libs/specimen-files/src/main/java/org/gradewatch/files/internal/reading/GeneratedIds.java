package org.gradewatch.files.internal.reading;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.survey.Survey;

/**
 * Ids for a file that has none: a digest of all its pieces' cells, then each piece's place. The same file gives the
 * same ids under any options. A digest of the row alone would not do: equal pieces of two files would be taken for one.
 */
final class GeneratedIds {
    private static final int DIGEST_BYTES = 6;

    private final String prefix;

    GeneratedIds(List<Survey> tables) {
        MessageDigest digest = sha256();
        tables.forEach(survey -> survey.forEachRow((row, kind) -> {
            if (kind.isPiece()) {
                var line = new StringBuilder();
                row.cells().forEach(cell -> line.append(canonical(cell)).append('\t'));
                digest.update(line.toString().stripTrailing().concat("\n").getBytes(StandardCharsets.UTF_8));
            }
        }));
        prefix = "auto-" + HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES) + "-";
    }

    /** Saving a file again in a spreadsheet drops the zeros that end a decimal. */
    private static String canonical(String cell) {
        String text = Cells.tidy(cell);
        if (text.indexOf('.') < 0 || TypedNumber.quick(text, '.') == null) {
            return text;
        }
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
    }

    String of(int place) {
        return prefix + place;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
