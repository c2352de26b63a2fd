package org.gradewatch.reports.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.jsoup.nodes.Element;

/** Redraws one of our SVG charts as a one-page PDF. A general SVG library would need the machine's own fonts. */
final class ChartPage {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+");
    private static final int ROUND = 1;
    private static final float FONT_SIZE = 11;

    private final PDPageContentStream page;
    private final PDType0Font font;
    private final PDColor ink;

    private ChartPage(PDPageContentStream page, PDType0Font font, PDColor ink) {
        this.page = page;
        this.font = font;
        this.ink = ink;
    }

    static byte[] of(Element svg) throws IOException {
        try (var document = new PDDocument();
                InputStream fontFile = BundledFonts.regular()) {
            var sheet = new PDPage(new PDRectangle(number(svg, "width"), number(svg, "height")));
            document.addPage(sheet);
            try (var page = new PDPageContentStream(document, sheet)) {
                page.transform(new Matrix(1, 0, 0, -1, 0, number(svg, "height")));
                var chart = new ChartPage(page, PDType0Font.load(document, fontFile), colour(svg, "fill"));
                for (Element shape : svg.children()) {
                    chart.draw(shape);
                }
            }
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    private void draw(Element shape) throws IOException {
        page.saveGraphicsState();
        switch (shape.tagName()) {
            case "polyline" -> line(shape);
            case "circle" -> circle(shape);
            case "rect" -> box(shape);
            case "text" -> text(shape);
            case "title" -> {}
            default -> throw new IllegalArgumentException("a chart in a PDF cannot hold <" + shape.tagName() + ">");
        }
        page.restoreGraphicsState();
    }

    private void line(Element line) throws IOException {
        page.setStrokingColor(colour(line, "stroke"));
        page.setLineWidth(number(line, "stroke-width"));
        page.setLineJoinStyle(ROUND);
        page.setLineDashPattern(numbers(line, "stroke-dasharray"), 0);
        float[] points = numbers(line, "points");
        page.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            page.lineTo(points[i], points[i + 1]);
        }
        page.stroke();
    }

    private void circle(Element circle) throws IOException {
        if (circle.attr("fill").equals("none")) {
            ring(circle);
        } else {
            dot(circle);
        }
    }

    /** PDF has no circle; at this size two Bézier halves are as round as one. */
    private void ring(Element ring) throws IOException {
        float x = number(ring, "cx");
        float y = number(ring, "cy");
        float r = number(ring, "r");
        float bulge = 4 * r / 3;
        page.setStrokingColor(colour(ring, "stroke"));
        page.moveTo(x - r, y);
        page.curveTo(x - r, y - bulge, x + r, y - bulge, x + r, y);
        page.curveTo(x + r, y + bulge, x - r, y + bulge, x - r, y);
        page.closeAndStroke();
    }

    /** A stroke of no length with round ends is a disc. */
    private void dot(Element dot) throws IOException {
        page.setStrokingColor(colour(dot, "fill"));
        page.setLineWidth(2 * number(dot, "r"));
        page.setLineCapStyle(ROUND);
        page.moveTo(number(dot, "cx"), number(dot, "cy"));
        page.lineTo(number(dot, "cx"), number(dot, "cy"));
        page.stroke();
    }

    private void box(Element box) throws IOException {
        var translucent = new PDExtendedGraphicsState();
        translucent.setNonStrokingAlphaConstant(number(box, "fill-opacity"));
        page.setGraphicsStateParameters(translucent);
        page.setNonStrokingColor(colour(box, "fill"));
        page.addRect(number(box, "x"), number(box, "y"), number(box, "width"), number(box, "height"));
        page.fill();
    }

    private void text(Element label) throws IOException {
        var printable = new StringBuilder();
        for (int letter : label.text().codePoints().toArray()) {
            printable.appendCodePoint(font.getCmapLookup().getGlyphId(letter) == 0 ? '?' : letter);
        }
        float width = font.getStringWidth(printable.toString()) * FONT_SIZE / 1000;
        float[] placing = numbers(label, "transform");
        Matrix matrix = Matrix.getRotateInstance(Math.toRadians(placing[2]), placing[0], placing[1]);
        matrix.scale(1, -1);
        matrix.translate(
                switch (label.attr("text-anchor")) {
                    case "middle" -> -width / 2;
                    case "end" -> -width;
                    default -> 0;
                },
                0);
        page.setNonStrokingColor(ink);
        page.beginText();
        page.setFont(font, FONT_SIZE);
        page.setTextMatrix(matrix);
        page.showText(printable.toString());
        page.endText();
    }

    private static PDColor colour(Element shape, String attribute) {
        int rgb = Integer.decode(shape.attr(attribute));
        return new PDColor(
                new float[] {(rgb >> 16) / 255f, ((rgb >> 8) & 255) / 255f, (rgb & 255) / 255f}, PDDeviceRGB.INSTANCE);
    }

    private static float number(Element shape, String attribute) {
        return Float.parseFloat(shape.attr(attribute));
    }

    private static float[] numbers(Element shape, String attribute) {
        var texts = NUMBER.matcher(shape.attr(attribute))
                .results()
                .map(MatchResult::group)
                .toList();
        float[] values = new float[texts.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.parseFloat(texts.get(i));
        }
        return values;
    }
}
