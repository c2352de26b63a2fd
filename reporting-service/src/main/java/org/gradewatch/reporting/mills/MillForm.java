package org.gradewatch.reporting.mills;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillRequest;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;

/** A mill as its form's boxes hold it. */
public record MillForm(String name, String region, String production, String years, String species, String spellings) {
    private static final String YEARS = "production_by_year";
    private static final Pattern YEAR_AND_FIGURE = Pattern.compile("(\\d{4})[\\s:=]+(\\d{1,12}(\\.\\d+)?)");

    static MillForm named(String name) {
        return new MillForm(name, "", "", "", "", "");
    }

    static MillForm of(Mill mill) {
        return new MillForm(
                mill.name(),
                mill.region(),
                plain(mill.productionMmbf()),
                mill.productionByYear().entrySet().stream()
                        .map(year -> year.getKey() + ": " + plain(year.getValue()))
                        .collect(Collectors.joining("\n")),
                String.join("\n", mill.species()),
                String.join("\n", mill.spellings()));
    }

    static MillRequest typedIn(Form form, List<String> spellings, boolean active) {
        Map<Integer, Double> years = new TreeMap<>();
        for (String line : lines(form, YEARS)) {
            Matcher typed = YEAR_AND_FIGURE.matcher(line);
            if (!typed.matches()) {
                throw Problem.invalid(
                        YEARS, "\"" + line + "\" is not a year and its production. Write it as 2025: 196.5");
            }
            if (years.put(Integer.valueOf(typed.group(1)), Double.valueOf(typed.group(2))) != null) {
                throw Problem.invalid(YEARS, "The year " + typed.group(1) + " is given twice.");
            }
        }
        Double production = form.number("production_mmbf").orElse(null);
        if (production == null && years.isEmpty()) {
            throw Problem.invalid("production_mmbf", "Give the production, or that of at least one year.");
        }
        return new MillRequest(
                form.required("name"),
                form.required("region"),
                production,
                years,
                lines(form, "species"),
                spellings,
                active);
    }

    /** A name may hold a comma, so only lines part the items. */
    static List<String> lines(Form form, String field) {
        return form.all(field).stream()
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static String plain(double figure) {
        return BigDecimal.valueOf(figure).stripTrailingZeros().toPlainString();
    }
}
