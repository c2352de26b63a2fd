package org.gradewatch.files.internal.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gradewatch.files.CurveFile;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.curves.ChannelUnit.Kind;
import org.gradewatch.files.internal.reading.Reading;
import org.gradewatch.files.internal.reading.SmallTables;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.workbooks.WorkbookFile;
import org.gradewatch.standards.curves.LoadPoint;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One reading of one machine's export. */
public final class CurveReading {
    private final CurveChoices choices;
    private final List<String> warnings = new ArrayList<>();
    private final List<CurveBlock> blocks = new ArrayList<>();

    public CurveReading(CurveChoices choices) {
        this.choices = choices;
    }

    public CurveFile read(Content content) {
        String sheet = choices.stated().sheet();
        if (Reading.isWorkbook(content)) {
            try (var workbook = new WorkbookFile(content)) {
                List<RawTable> sheets = workbook.visibleSheets().stream()
                        .filter(table -> sheet == null || sheet.equalsIgnoreCase(table.sheet()))
                        .toList();
                if (sheets.isEmpty()) {
                    throw new InvalidInputException("sheet", "name a visible sheet of " + workbook.sheetNames());
                }
                sheets.forEach(this::gather);
            }
        } else {
            gather(MachineText.open(content, choices.stated(), warnings));
        }
        List<CurveBlock> curves = blocks.stream().filter(CurveBlock::isCurve).toList();
        if (curves.isEmpty()) {
            throw noCurve();
        }
        if (curves.size() > 1) {
            List<String> places =
                    curves.stream().map(curve -> curve.block().place()).toList();
            throw CurveBlock.several("they begin on " + SmallTables.listed(places, ", ")
                    + (curves.get(0).block().table().sheet() == null ? "" : ", and --sheet picks a sheet"));
        }
        checkNeighbours(curves.get(0));
        return read(curves.get(0));
    }

    private void gather(RawTable table) {
        List<Block> all = Block.in(table);
        for (int at = 0; at < all.size(); ) {
            Block first = all.get(at++);
            if (first.rows().isEmpty()) {
                leftOut(
                        first,
                        first.lead().stream()
                                .filter(row -> Block.numbers(row) > 0)
                                .toList());
                continue;
            }
            CurveBlock tail = CurveBlock.of(first, choices);
            List<RawRow> rows = new ArrayList<>(first.rows());
            List<String> joints = new ArrayList<>();
            for (; at < all.size() && tail.runsOnInto(all.get(at)); at++) {
                rows.addAll(all.get(at).rows());
                joints.add(all.get(at).place());
                tail = CurveBlock.of(first.with(all.get(at).rows()), choices);
            }
            if (!joints.isEmpty()) {
                warnings.add(
                        "Joined to the readings above, as time runs on: " + SmallTables.listed(joints, ", ") + ".");
            }
            blocks.add(joints.isEmpty() ? tail : CurveBlock.of(first.with(rows), choices));
        }
    }

    private void leftOut(Block block, List<RawRow> rows) {
        if (!rows.isEmpty()) {
            warnings.add("Left out, as no part of the curve: " + block.place(rows.get(0))
                    + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more." : "."));
        }
    }

    /** The peak may lie in readings that a stray line has cut off, or in another piece's curve. */
    private void checkNeighbours(CurveBlock curve) {
        Block block = curve.block();
        RawRow last = block.rows().get(block.rows().size() - 1);
        for (CurveBlock other : blocks) {
            RawRow start = other.block().rows().get(0);
            if (!Objects.equals(other.block().table().sheet(), block.table().sheet())
                    || start.number() <= last.number()) {
                continue;
            }
            boolean named = other.choice().channels().stream().anyMatch(channel -> channel.unit() != null);
            if (other.header().names().readsAs(curve.header().names())
                    || (!named && (other.isLong() || Block.numbers(start) == Block.numbers(last)))) {
                RawRow stray = other.block().lead().stream().findFirst().orElse(start);
                throw new InvalidInputException(
                        "file",
                        block.place(stray) + " interrupts the readings. Mend it or,"
                                + " if several curves follow each other, export each to a file of its own");
            }
            leftOut(other.block(), other.block().rows());
        }
    }

    private InvalidInputException noCurve() {
        String results = "A table of results, with a row for each piece, is read by summary and import";
        CurveBlock longest = blocks.stream()
                .max(Comparator.comparingInt(block -> block.block().rows().size()))
                .orElse(null);
        if (longest == null) {
            return new InvalidInputException("file", "there are no rows of numbers, and so no load curve. " + results);
        }
        List<Channel> channels = longest.choice().channels();
        String from = "the rows from " + longest.block().place() + " on";
        if (!longest.isLong()) {
            return new InvalidInputException("file", from + " are too few for a load curve. " + results);
        }
        if (!longest.choice().loads().isEmpty()) {
            return new InvalidInputException(
                    "file", from + " do not follow each other as the readings of one test do. " + results);
        }
        return new InvalidInputException(
                "load",
                (choices.load() == null ? "no column is a measured load that changes" : "there is no such column")
                        + " in " + from + ": " + Channel.listed(channels)
                        + ". Name it with --load, and its unit with --load-unit. " + results);
    }

    private CurveFile read(CurveBlock curve) {
        curve.check();
        Block block = curve.block();
        Channel load = curve.choice().load(warnings);
        ChannelUnit loadUnit = unit(load, choices.loadUnit(), Kind.FORCE, "load");
        Channel deflection = curve.choice().deflection(load, warnings);
        ChannelUnit deflectionUnit =
                deflection == null ? null : unit(deflection, choices.deflectionUnit(), Kind.LENGTH, "deflection");
        var numbers = new BlockNumbers(block, load, choices.stated().decimalMark());
        List<LoadPoint> points = new ArrayList<>();
        List<String> blank = new ArrayList<>();
        for (RawRow row : block.rows()) {
            Double lbf = numbers.read(row, load, loadUnit);
            Double inches =
                    deflection == null || deflectionUnit == null ? null : numbers.read(row, deflection, deflectionUnit);
            if (lbf == null) {
                blank.add(block.place(row));
            } else {
                points.add(new LoadPoint(lbf, inches));
            }
        }
        if (!blank.isEmpty()) {
            warnings.add("Left out, as having no load: " + SmallTables.listed(blank, ", ") + ".");
        }
        return new CurveFile(
                points,
                source(load, loadUnit),
                deflection == null || deflectionUnit == null ? null : source(deflection, deflectionUnit),
                warnings);
    }

    private static CurveFile.Source source(Channel channel, ChannelUnit unit) {
        return new CurveFile.Source(channel.index() + 1, channel.name(), unit.symbol());
    }

    private static ChannelUnit unit(Channel channel, @Nullable ChannelUnit stated, Kind kind, String option) {
        ChannelUnit own = channel.unit();
        if (own != null && (own.kind() != kind || (stated != null && !stated.equals(own)))) {
            throw new InvalidInputException(
                    option,
                    channel.label() + " is in " + own.symbol() + ", which is not "
                            + (stated == null ? "a unit of " + option : stated.symbol()));
        }
        ChannelUnit unit = own != null ? own : stated;
        if (unit == null) {
            throw new InvalidInputException(
                    option + "-unit",
                    channel.label() + " has no known unit, and none is guessed. Give --" + option + "-unit");
        }
        return unit;
    }
}
