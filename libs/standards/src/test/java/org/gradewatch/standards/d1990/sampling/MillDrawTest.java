package org.gradewatch.standards.d1990.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** With made-up mills. */
class MillDrawTest {
    private static final List<Producer> MILLS = List.of(
            new Producer("A", "North", 300),
            new Producer("B", "North", 150),
            new Producer("C", "North", 100),
            new Producer("D", "North", 40),
            new Producer("E", "North", 10),
            new Producer("F", "South", 250),
            new Producer("G", "South", 125),
            new Producer("H", "South", 25),
            new Producer("Idle", "West", 0));

    /** A mill's lots are a whole number next to its share, so their standard deviation is at most 0.5. */
    @Test
    void overManySeedsEachMillIsDrawnInProportionToItsProduction() {
        int seeds = 10_000;
        Map<String, Integer> lots = new HashMap<>();
        for (int seed = 0; seed < seeds; seed++) {
            new MillDraw(MILLS, String.valueOf(seed))
                    .draw(50, 10)
                    .mills()
                    .forEach(share -> lots.merge(share.mill(), share.pieces() / 10, Integer::sum));
        }
        for (Producer mill : MILLS) {
            double share = 5 * mill.productionMmbf() / 1000;
            double part = share % 1;
            assertThat(lots.getOrDefault(mill.mill(), 0) / (double) seeds)
                    .as(mill.mill())
                    .isCloseTo(share, within(4 * Math.sqrt(part * (1 - part) / seeds)));
        }
    }

    /** In doubles 0.1 + 0.2 exceeds 0.3, which would give the odd lot to South. */
    @Test
    void remaindersTieExactlyAndGoByName() {
        var mills = List.of(
                new Producer("A", "South", 0.1), new Producer("B", "South", 0.2), new Producer("C", "North", 0.3));

        assertThat(new MillDraw(mills, "1").draw(21, 10).regions())
                .containsExactly(new Draw.RegionShare("North", 20), new Draw.RegionShare("South", 10));
    }

    @Test
    void aRegionWithNoLotTakesOneFromTheFirstOfThoseWithTheMost() {
        var mills =
                List.of(new Producer("A", "North", 100), new Producer("B", "South", 100), new Producer("C", "West", 1));

        assertThat(new MillDraw(mills, "1").draw(4, 1).regions())
                .extracting(Draw.RegionShare::pieces)
                .containsExactly(1, 2, 1);
    }

    /** Python's hashlib orders 7/A to 7/E as D, A, B, E, C. */
    @Test
    void theNextMillIsOfTheSameRegionAndCanSupply() {
        var draw = new MillDraw(MILLS, "7");

        assertThat(draw.nextAfter("D", Set.of())).contains("A");
        assertThat(draw.nextAfter("D", Set.of("A"))).contains("B");
        assertThat(draw.nextAfter("C", Set.of())).contains("D");
        assertThat(draw.nextAfter("F", Set.of("G", "H"))).isEmpty();
    }

    @Test
    void whatCannotBeDrawnIsRefusedWithItsCause() {
        assertThatThrownBy(() -> new MillDraw(MILLS, "1").draw(10, 10)).hasMessageContaining("Each of the 2 regions");
        assertThatThrownBy(() -> new MillDraw(MILLS, "1").draw(10, 0)).hasMessageContaining("from 1 piece");
        assertThatThrownBy(() -> new MillDraw(MILLS, "a/b")).hasMessageContaining("A seed has");
        assertThatThrownBy(() -> new MillDraw(List.of(MILLS.get(0), MILLS.get(0)), "1"))
                .hasMessageContaining("A is listed twice");
        assertThatThrownBy(() -> new MillDraw(List.of(new Producer("A", "North", 0)), "1"))
                .hasMessageContaining("no mill");
    }
}
