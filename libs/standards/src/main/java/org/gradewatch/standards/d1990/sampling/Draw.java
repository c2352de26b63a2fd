package org.gradewatch.standards.d1990.sampling;

import java.util.List;

/**
 * The outcome of a {@link MillDraw}.
 *
 * @param regions by name
 * @param mills by region, and within one in the seed's order
 */
public record Draw(List<RegionShare> regions, List<MillShare> mills) {
    public Draw {
        regions = List.copyOf(regions);
        mills = List.copyOf(mills);
    }

    public record RegionShare(String region, int pieces) {}

    public record MillShare(String mill, int pieces) {}
}
