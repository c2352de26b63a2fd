package org.gradewatch.files.internal.curves;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.fields.Unit;
import org.jspecify.annotations.Nullable;

/** A machine's unit: one that specimens come in, or a multiple of one that only machines write. */
public record ChannelUnit(
        Kind kind, String symbol, @Nullable Unit base, double multiple) {
    /** What a unit measures. */
    public enum Kind {
        FORCE,
        LENGTH,
        TIME,
        OTHER
    }

    private static final Pattern BRACKETED = Pattern.compile("[(\\[{<]([^()\\[\\]{}<>]*)[)\\]}>]");
    private static final Pattern SCALED = Pattern.compile("(?i)(?<!\\p{L})[x×*/] ?10|10\\^");
    private static final Pattern CLOCK = Pattern.compile("(?i)m?s|m?secs?|seconds?|min|minutes?|h|с|сек|秒");
    private static final Pattern RATIO = Pattern.compile("(?i)(μm|um|mm|in|k?n|lbf?)/(mm|m|in|s|sec|min)|μ[εe]|m?v");
    private static final Map<String, String> TRANSLATED =
            Map.of("Н", "N", "кН", "kN", "кгс", "kgf", "мм", "mm", "牛", "N", "千牛", "kN", "毫米", "mm");

    static @Nullable ChannelUnit named(String cell) {
        String bare = plain(cell).replaceAll("^[(\\[{<]|[)\\]}>]$", "").strip();
        String text = TRANSLATED.getOrDefault(bare, bare);
        return switch (text) {
            case "mN" -> new ChannelUnit(Kind.FORCE, text, Unit.N, 1e-3);
            case "cN" -> new ChannelUnit(Kind.FORCE, text, Unit.N, 1e-2);
            case "MN" -> new ChannelUnit(Kind.FORCE, text, Unit.N, 1e6);
            case "g" -> new ChannelUnit(Kind.FORCE, "gf", Unit.GF, 1);
            case "ozf", "ozF", "oz" -> new ChannelUnit(Kind.FORCE, "ozf", Unit.LBF, 1.0 / 16);
            case "μm", "um", "micron", "microns" -> new ChannelUnit(Kind.LENGTH, "μm", Unit.MM, 1e-3);
            case "mil", "mils" -> new ChannelUnit(Kind.LENGTH, "mil", Unit.IN, 1e-3);
            default -> common(text);
        };
    }

    private static @Nullable ChannelUnit common(String text) {
        if (CLOCK.matcher(text).matches()) {
            return new ChannelUnit(Kind.TIME, text, null, 1);
        }
        Unit unit = text.isEmpty() ? null : Unit.named(text);
        if (unit == null || unit == Unit.F) {
            return RATIO.matcher(text).matches() ? new ChannelUnit(Kind.OTHER, text, null, 1) : null;
        }
        Kind kind = unit.measuresAs(Unit.LBF) ? Kind.FORCE : unit.measuresAs(Unit.IN) ? Kind.LENGTH : Kind.OTHER;
        return new ChannelUnit(kind, unit.toString(), unit, 1);
    }

    /** As in {@code Load (kN)}, {@code load_kN} and {@code F/kN}; not {@code Cell 50 kN} or {@code Load x10 (N)}. */
    static @Nullable ChannelUnit inName(String name) {
        String text = plain(name);
        if (SCALED.matcher(text).find()) {
            return null;
        }
        List<String> bracketed =
                BRACKETED.matcher(text).results().map(found -> found.group(1)).toList();
        if (!bracketed.isEmpty()) {
            return bracketed.stream()
                    .map(ChannelUnit::named)
                    .filter(Objects::nonNull)
                    .reduce((first, last) -> last)
                    .orElse(null);
        }
        String[] words = text.replaceAll(" ?(/|_per_) ?", "/").split("[ _,:.\\-]+", -1);
        String last = words[words.length - 1];
        if (words.length > 1 && words[words.length - 2].matches("\\d{2,}")) {
            return null;
        }
        ChannelUnit whole = named(last);
        int slash = last.indexOf('/');
        // Before a stroke, s is the symbol for travel.
        if (whole == null && slash > 0 && (last.startsWith("s/") || named(last.substring(0, slash)) == null)) {
            return named(last.substring(slash + 1));
        }
        return words.length > 1 ? whole : null;
    }

    private static String plain(String cell) {
        return Cells.tidy(Normalizer.normalize(cell, Normalizer.Form.NFKC));
    }

    /** In pounds-force or inches. */
    double toHeld(double value) {
        return base == null ? value : base.toHeld(value * multiple);
    }
}
