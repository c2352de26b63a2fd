package org.gradewatch.files.internal.workbooks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gradewatch.files.internal.content.Content;

/** Copies a workbook with Strict names or ISO 8601 date cells (ISO/IEC 29500-1) into the form that the parser knows. */
final class WorkbookRewrite {
    static final String STRICT_RELATIONSHIPS = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern DATE_TYPE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=[\"'])d(?=[\"'])");
    private static final int CHUNK = 1 << 16;

    private WorkbookRewrite() {}

    static Content of(Content content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (ZipFile zip = WorkbookPackage.open(content);
                var copy = new ZipOutputStream(bytes)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                if (part.getName().endsWith(".xml") || part.getName().endsWith(".rels")) {
                    copy.putNextEntry(new ZipEntry(part.getName()));
                    try (InputStream in = zip.getInputStream(part)) {
                        rewrite(in, copy);
                    }
                }
                Content.checkSize(bytes.size());
            }
        }
        return Content.of(bytes.toByteArray());
    }

    /** ISO 8859-1 carries any byte through unchanged. A chunk ends before a tag, so that none is cut in two. */
    private static void rewrite(InputStream in, OutputStream out) throws IOException {
        String held = "";
        boolean more = true;
        while (more) {
            byte[] chunk = in.readNBytes(CHUNK);
            more = chunk.length == CHUNK;
            String text = held + new String(chunk, StandardCharsets.ISO_8859_1);
            int end = more && text.lastIndexOf('<') > 0 ? text.lastIndexOf('<') : text.length();
            String whole = text.substring(0, end).replace(STRICT_RELATIONSHIPS, RELATIONSHIPS);
            out.write(DATE_TYPE.matcher(whole).replaceAll("$1str").getBytes(StandardCharsets.ISO_8859_1));
            held = text.substring(end);
        }
    }
}
