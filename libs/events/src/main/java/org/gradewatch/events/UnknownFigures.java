package org.gradewatch.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The figures of {@code CellStatistics} that are NaN where pieces survived. Like any absent value, they have no key. */
interface UnknownFigures {
    @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = Unknown.class)
    @JsonDeserialize(using = AbsentAsUnknown.class)
    double meanPsi();

    @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = Unknown.class)
    @JsonDeserialize(using = AbsentAsUnknown.class)
    double medianPsi();

    @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = Unknown.class)
    @JsonDeserialize(using = AbsentAsUnknown.class)
    double minimumPsi();

    @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = Unknown.class)
    @JsonDeserialize(using = AbsentAsUnknown.class)
    double maximumPsi();

    /** Jackson leaves out a value that its filter equals. */
    final class Unknown {
        @Override
        public boolean equals(@Nullable Object value) {
            return value instanceof Unknown || (value instanceof Double figure && figure.isNaN());
        }

        @Override
        public int hashCode() {
            return Double.hashCode(Double.NaN);
        }
    }

    final class AbsentAsUnknown extends JsonDeserializer<Double> {
        @Override
        public Double deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return context.readValue(json, Double.class);
        }

        @Override
        public Double getNullValue(DeserializationContext context) {
            return Double.NaN;
        }
    }
}
