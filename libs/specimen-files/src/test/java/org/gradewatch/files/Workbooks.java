package org.gradewatch.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks for tests. */
final class Workbooks {
    private Workbooks() {}

    static byte[] of(Consumer<Workbook> filler) {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Test", null)) {
            filler.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static void row(Worksheet sheet, int row, Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] instanceof Number number) {
                sheet.value(row, i, number);
            } else if (cells[i] instanceof String text) {
                sheet.value(row, i, text);
            }
        }
    }

    static Map<String, String> parts(byte[] workbook) {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                parts.put(part.getName(), new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parts;
    }

    /** The workbook with each part's XML passed, with its name, through an edit. A part left empty is removed. */
    static byte[] edited(byte[] workbook, BiFunction<String, String, String> edit) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts(workbook).entrySet()) {
                String xml = edit.apply(part.getKey(), part.getValue());
                if (!xml.isEmpty()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(xml.getBytes(StandardCharsets.UTF_8));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A sheet with an id and a strength, whose one strength cell has the given XML after its reference. */
    static byte[] withStrengthCell(String xml) {
        byte[] plain = of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Data");
            row(sheet, 0, "id", "mor_psi", "moe_psi");
            row(sheet, 1, "a", 7000, 1_500_000);
        });
        return edited(plain, (name, part) -> part.replaceFirst("<c r=\"B2\".*?</c>", "<c r=\"B2\"" + xml + "</c>"));
    }
}
