package org.gradewatch.reporting.sampling;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import io.quarkus.qute.TemplateExtension;
import java.util.Map;

/**
 * A piece's id as SVG: Code 128, which every scanner reads, or QR for an id whose bars would be too fine on a label.
 * Each has the quiet zone that its standard asks for.
 */
final class Barcode {
    /** With 11 modules a character, bars of 0.009 in. on a label 3.7 in. wide. */
    private static final int LONGEST_IN_BARS = 32;

    private Barcode() {}

    @TemplateExtension(matchName = "barcode")
    static String svg(String id) {
        boolean bars = id.length() <= LONGEST_IN_BARS;
        BitMatrix modules = modules(id, bars);
        var path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            var row = modules.getRow(y, null);
            int from = row.getNextSet(0);
            while (from < modules.getWidth()) {
                int to = row.getNextUnset(from);
                path.append("M" + from + " " + y + "H" + to + "v1H" + from + "z");
                from = row.getNextSet(to);
            }
        }
        return "<svg class=\"barcode\" aria-hidden=\"true\" shape-rendering=\"crispEdges\" viewBox=\"0 0 "
                + modules.getWidth() + " " + modules.getHeight() + (bars ? "\" preserveAspectRatio=\"none" : "")
                + "\"><path d=\"" + path + "\"/></svg>";
    }

    private static BitMatrix modules(String id, boolean bars) {
        try {
            return new MultiFormatWriter()
                    .encode(
                            id,
                            bars ? BarcodeFormat.CODE_128 : BarcodeFormat.QR_CODE,
                            0,
                            0,
                            Map.of(EncodeHintType.MARGIN, bars ? 20 : 4));
        } catch (WriterException e) {
            throw new IllegalStateException("a plan's name and a mill's code fit a barcode", e);
        }
    }
}
