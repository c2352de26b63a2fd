package org.gradewatch.files.internal.workbooks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.standards.working.InvalidInputException;

/** Checks the ZIP package of a workbook before it is parsed: the parser verifies no checksum and sets no limit. */
final class WorkbookPackage {
    private static final int LONGEST_COLUMN_LETTERS = 3;

    private final Set<String> withMergedOrHidden = new HashSet<>();
    private boolean needsRewriting;
    private boolean stylesPresent;
    private boolean stylesDeclared;

    private WorkbookPackage() {}

    static ZipFile open(Content content) throws IOException {
        return ZipFile.builder().setSeekableByteChannel(content.openChannel()).get();
    }

    static WorkbookPackage checked(Content content) throws IOException {
        var found = new WorkbookPackage();
        try (ZipFile zip = open(content)) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (zip.getEntry("[Content_Types].xml") == null
                    || parts.stream().noneMatch(part -> part.getName().matches(".*workbook\\d*\\.xml"))) {
                throw new InvalidInputException(
                        "file",
                        "the file is a ZIP archive or a document, but not an XLSX workbook: save the results as XLSX or CSV");
            }
            checkDeclaredSizes(parts);
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    found.checkPart(part, in);
                }
            }
        }
        return found;
    }

    /** Whether it has Strict names or ISO date cells, which the parser does not know. */
    boolean needsRewriting() {
        return needsRewriting;
    }

    boolean hasStyles() {
        return stylesPresent && stylesDeclared;
    }

    /** The names of the parts that may have merged cells or hidden columns. */
    Set<String> withMergedOrHidden() {
        return withMergedOrHidden;
    }

    private void look(String part, String xml) {
        stylesPresent |= part.matches("(?i).*styles\\d*\\.xml");
        stylesDeclared |= part.equals("[Content_Types].xml") && xml.contains("spreadsheetml.styles+xml");
        needsRewriting |= xml.contains(WorkbookRewrite.STRICT_RELATIONSHIPS)
                || xml.contains(" t=\"d\"")
                || xml.contains(" t='d'");
        if (xml.contains("mergeCell") || xml.contains(" hidden=")) {
            withMergedOrHidden.add(part);
        }
    }

    private static void checkDeclaredSizes(List<ZipArchiveEntry> parts) {
        long all = 0;
        long held = 0;
        for (ZipArchiveEntry part : parts) {
            long size = Math.min(Math.max(part.getSize(), 0), ParserLimits.UNPACKED_BYTES + 1);
            all += size;
            held += part.getName().matches(".*/(worksheets|media)/.*|.*calcChain.xml") ? 0 : size;
        }
        if (all > ParserLimits.UNPACKED_BYTES) {
            throw ParserLimits.exceeded("the workbook, unpacked,", ParserLimits.UNPACKED_BYTES >> 20, "MB");
        }
        if (held > ParserLimits.UNPACKED_SHARED_BYTES) {
            throw ParserLimits.exceeded(
                    "the workbook, unpacked,",
                    ParserLimits.UNPACKED_SHARED_BYTES >> 20,
                    "MB of shared texts and styles");
        }
    }

    private void checkPart(ZipArchiveEntry part, InputStream in) throws IOException {
        boolean parsed = part.getName().matches(".*(/worksheets/[^/]*|sharedStrings|styles|workbook)\\.xml");
        var markup = new Markup();
        var checksum = new CRC32();
        byte[] buffer = new byte[1 << 14];
        long size = 0;
        String tail = "";
        for (int count = in.read(buffer); count >= 0 && size <= part.getSize(); count = in.read(buffer)) {
            size += count;
            checksum.update(buffer, 0, count);
            String xml = tail + new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
            look(part.getName(), xml);
            tail = xml.substring(Math.max(0, xml.length() - WorkbookRewrite.STRICT_RELATIONSHIPS.length()));
            for (int i = 0; parsed && i < count; i++) {
                markup.add(buffer[i]);
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw new IOException(part.getName() + " does not match its checksum");
        }
    }

    /** Watches for the two things for which the parser would reserve memory without end. */
    private static final class Markup {
        private static final int REFERENCE_START = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';

        private int sinceTag;
        private int lastFour;
        private int columnLetters = -1;

        void add(byte next) throws IOException {
            sinceTag = next == '<' ? 0 : sinceTag + 1;
            if (sinceTag > ParserLimits.ROW_CHARACTERS) {
                throw ParserLimits.exceeded("a cell", ParserLimits.CELL_CHARACTERS, "characters");
            }
            lastFour = lastFour << 8 | (next & 0xFF);
            if (lastFour == REFERENCE_START) {
                columnLetters = 0;
            } else if (columnLetters >= 0) {
                columnLetters = next >= 'A' && next <= 'Z' ? columnLetters + 1 : -1;
            }
            if (columnLetters > LONGEST_COLUMN_LETTERS) {
                throw new IOException("a cell lies beyond the last column");
            }
        }
    }
}
