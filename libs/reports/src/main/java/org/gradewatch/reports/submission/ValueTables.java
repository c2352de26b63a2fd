package org.gradewatch.reports.submission;

import static org.gradewatch.reports.submission.ResultTable.key;
import static org.gradewatch.reports.submission.ResultTable.stress;
import static org.gradewatch.reports.submission.ResultTable.text;
import static org.gradewatch.reports.submission.ResultTable.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.reports.submission.ResultTable.Entry;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.Basis;
import org.gradewatch.standards.d1990.CharacteristicValue;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.d245.Measures;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Message;

/** The values that a derivation ends with. */
public final class ValueTables {
    private record Column(String label, Property property, Statistic statistic) {}

    private static final List<Column> CHARACTERISTIC_COLUMNS = List.of(
            new Column("MOR", Property.MOR, Statistic.TOLERANCE_LIMIT),
            new Column("UTS", Property.UTS, Statistic.TOLERANCE_LIMIT),
            new Column("UCS", Property.UCS, Statistic.TOLERANCE_LIMIT),
            new Column("MOE mean", Property.MOE, Statistic.MEAN),
            new Column("MOE median", Property.MOE, Statistic.MEDIAN),
            new Column("MOE limit", Property.MOE, Statistic.TOLERANCE_LIMIT));

    private ValueTables() {}

    /** A property that no row has is left out. */
    public static ResultTable design(DerivationResult result, Service service) {
        List<DesignValue> values = result.designValues().stream()
                .filter(row -> row.service() == service)
                .toList();
        List<AllowableProperty> properties = Arrays.stream(AllowableProperty.values())
                .filter(property -> values.stream().anyMatch(row -> row.value(property) != null))
                .toList();
        var rows = new ArrayList<List<Entry>>();
        for (DesignValue row : values) {
            String id = row.grade() + "/" + row.size() + "/" + key(service) + "/";
            rows.add(Stream.concat(
                            Stream.of(text(row.grade()), text(row.size())),
                            properties.stream()
                                    .map(property -> stress(row.value(property)).workedAs(id + property.key())))
                    .toList());
        }
        return ResultTable.of(
                "Design values, " + words(service) + " service",
                "12",
                Message.of(
                        "{}, for a length of {length}. Fb flat is for flatwise use; Fb rep., for three or more members that share a load.",
                        service == Service.DRY ? "At 19 % moisture or less" : "Above 19 % moisture",
                        Measures.inches(result.settings().lengthIn())),
                Stream.concat(Stream.of("Grade", "Size"), properties.stream().map(ValueTables::heading))
                        .toList(),
                rows);
    }

    public static ResultTable characteristic(DerivationResult result) {
        var rows = new ArrayList<List<Entry>>();
        for (Grade grade : grades(result)) {
            var row = new ArrayList<>(List.of(text(grade)));
            for (Column column : CHARACTERISTIC_COLUMNS) {
                row.add(result.characteristicValue(grade, column.property(), column.statistic())
                        .map(value ->
                                stress(value.valuePsi()).workedAs(idOf(value)).markedIf(isTested(value)))
                        .orElseGet(() -> stress(null)));
            }
            rows.add(row);
        }
        return ResultTable.of(
                "Characteristic values",
                "9 to 11",
                "At 15 % moisture and 7.25 by 144 in. Strengths are 5 % tolerance limits. Values in bold come from the"
                        + " grade's own tests of that property; the others are estimated, modelled or kept.",
                Stream.concat(
                                Stream.of("Grade"),
                                CHARACTERISTIC_COLUMNS.stream().map(Column::label))
                        .toList(),
                rows);
    }

    /** What set each characteristic value. */
    public static ResultTable bases(DerivationResult result) {
        List<List<Entry>> rows = result.characteristicValues().stream()
                .filter(value -> value.basis() != Basis.GRADE_MODEL)
                .map(value -> List.of(
                        text(value.grade()),
                        text(value.property().label(), words(value.statistic())),
                        stress(value.valuePsi()).workedAs(idOf(value)),
                        text(basis(value.basis())),
                        text(String.join(", ", value.controllingSpecies()))))
                .toList();
        return ResultTable.of(
                "What set each characteristic value",
                "9 to 12.6",
                "Those not listed come from the grade model.",
                List.of("Grade", "Statistic", "Value", "Set by", "Controlling species"),
                rows);
    }

    private static String heading(AllowableProperty property) {
        return switch (property) {
            case FB_FLATWISE -> "Fb flat";
            case FB_REPETITIVE -> "Fb rep.";
            case FC_PERP -> "Fc⊥";
            default -> property.label();
        };
    }

    static List<Grade> grades(DerivationResult result) {
        return result.characteristicValues().stream()
                .map(CharacteristicValue::grade)
                .distinct()
                .sorted()
                .toList();
    }

    static String idOf(CharacteristicValue value) {
        return value.grade() + "/" + value.property().key() + "/" + key(value.statistic());
    }

    static boolean isTested(CharacteristicValue value) {
        return List.of(Basis.TESTED, Basis.CELL_INTERVAL, Basis.CELL_CAP).contains(value.basis());
    }

    private static String basis(Basis basis) {
        return switch (basis) {
            case TESTED -> "The tested pieces (9.1, 9.4)";
            case CELL_INTERVAL -> "One cell's upper limit (9.3)";
            case CELL_CAP -> "One cell's cap (12.6)";
            case ESTIMATED -> "Another property (9.5)";
            case GRADE_MODEL -> "The grade model (11)";
            case EXISTING_GROUP -> "The existing group (10.2.2, 10.3.2)";
        };
    }
}
