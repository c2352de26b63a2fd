package org.gradewatch.reporting.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarcodeTest {
    private static final int SIDE_PX = 1200;

    /** Paints the SVG's own rectangles, and scans the picture. */
    @ParameterizedTest
    @CsvSource({"pine-2027-M001-01, CODE_128", "southern-pine-monitoring-2027-M001-01, QR_CODE"})
    void aScannerReadsThePiecesId(String id, String format) throws NotFoundException {
        String svg = Barcode.svg(id);
        MatchResult box = Pattern.compile("0 0 (\\d+) (\\d+)")
                .matcher(svg)
                .results()
                .findFirst()
                .orElseThrow();
        int across = SIDE_PX / Integer.parseInt(box.group(1));
        int down = SIDE_PX / Integer.parseInt(box.group(2));
        int[] pixels = new int[SIDE_PX * SIDE_PX];
        Arrays.fill(pixels, 0xffffff);
        Pattern.compile("M(\\d+) (\\d+)H(\\d+)v1H\\1z").matcher(svg).results().forEach(bar -> {
            for (int y = 0; y < down; y++) {
                int row = (Integer.parseInt(bar.group(2)) * down + y) * SIDE_PX;
                Arrays.fill(
                        pixels,
                        row + across * Integer.parseInt(bar.group(1)),
                        row + across * Integer.parseInt(bar.group(3)),
                        0);
            }
        });

        var read = new MultiFormatReader()
                .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(SIDE_PX, SIDE_PX, pixels))));

        assertThat(read.getText()).isEqualTo(id);
        assertThat(read.getBarcodeFormat()).hasToString(format);
    }
}
