package org.gradewatch.api.mills;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradewatch.api.Editable;

/**
 * A producer in the register.
 *
 * @param productionMmbf million board feet a year
 * @param spellings what else its pieces may call it, beside its code and its name
 */
public record Mill(
        String code,
        String name,
        String region,
        double productionMmbf,
        Map<Integer, Double> productionByYear,
        List<String> species,
        List<String> spellings,
        boolean active)
        implements Editable {

    public Mill {
        productionByYear = Collections.unmodifiableMap(new TreeMap<>(productionByYear));
    }

    @Override
    public MillRequest editable() {
        return new MillRequest(name, region, productionMmbf, productionByYear, species, spellings, active);
    }
}
