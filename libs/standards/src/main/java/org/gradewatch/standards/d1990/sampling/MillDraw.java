package org.gradewatch.standards.d1990.sampling;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * Draws mills in proportion to production, within regions (D1990 7.1.1, Note 8). The standard leaves the method open,
 * and this is ours. It uses exact fractions and no random generator, so that a reviewer can repeat it anywhere.
 */
public final class MillDraw {
    private static final int MOST_PIECES = 1_000_000;
    private static final BigDecimal TWO_TO_THE_64 = new BigDecimal(BigInteger.ONE.shiftLeft(64));

    private final String seed;
    private final SortedMap<String, List<Producer>> inOrder = new TreeMap<>();

    /** A mill that produces nothing is in no order, and is never drawn. */
    public MillDraw(Collection<Producer> mills, String seed) {
        if (!seed.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,99}")) {
            throw new InvalidInputException(
                    "seed",
                    "A seed has up to 100 letters (A to Z), digits, dots, hyphens and underscores, such as 3040.");
        }
        this.seed = seed;
        SortedMap<String, Producer> byHash = new TreeMap<>();
        for (Producer mill : mills) {
            if (byHash.put(HexFormat.of().formatHex(hash(mill.mill())), mill) != null) {
                throw new InvalidInputException("mills", "The mill " + mill.mill() + " is listed twice.");
            }
        }
        byHash.values().stream()
                .filter(mill -> mill.productionMmbf() > 0)
                .forEach(mill -> inOrder.computeIfAbsent(mill.region(), region -> new ArrayList<>())
                        .add(mill));
        if (inOrder.isEmpty()) {
            throw new InvalidInputException("mills", "There is no mill with any production to draw from.");
        }
    }

    /** The pieces are rounded up to whole lots of {@code perMill}. A large mill may give several lots. */
    public Draw draw(int pieces, int perMill) {
        if (pieces < 1 || pieces > MOST_PIECES) {
            throw new InvalidInputException("pieces", "A sample has from 1 to 1,000,000 pieces.");
        }
        if (perMill < 1 || perMill > pieces) {
            throw new InvalidInputException("per_mill", "A mill gives from 1 piece to the sample's " + pieces + ".");
        }
        Map<String, Integer> lots = lotsByRegion((pieces + perMill - 1) / perMill);
        List<Draw.RegionShare> regions = new ArrayList<>();
        List<Draw.MillShare> mills = new ArrayList<>();
        lots.forEach((region, count) -> {
            regions.add(new Draw.RegionShare(region, count * perMill));
            mills.addAll(drawnIn(region, count, perMill));
        });
        return new Draw(regions, mills);
    }

    /** The next mill of its region's order that can supply, going on from the last to the first. */
    public Optional<String> nextAfter(String mill, Set<String> unable) {
        return inOrder.values().stream()
                .map(region -> region.stream().map(Producer::mill).toList())
                .filter(order -> order.contains(mill))
                .flatMap(order -> {
                    int place = order.indexOf(mill);
                    return IntStream.range(1, order.size()).mapToObj(step -> order.get((place + step) % order.size()));
                })
                .filter(next -> !unable.contains(next))
                .findFirst();
    }

    /** By largest remainder. Then a region with none takes one from the region with the most. Ties go by name. */
    private Map<String, Integer> lotsByRegion(int lots) {
        if (lots < inOrder.size()) {
            throw new InvalidInputException(
                    "pieces",
                    "Each of the " + inOrder.size() + " regions needs a mill, and these pieces are enough for " + lots
                            + ". Take more pieces, or fewer from each mill.");
        }
        BigDecimal total = total(inOrder.values().stream().flatMap(List::stream).toList());
        SortedMap<String, Integer> shares = new TreeMap<>();
        SortedMap<String, BigDecimal> remainders = new TreeMap<>();
        inOrder.forEach((region, mills) -> {
            BigDecimal[] share = total(mills).multiply(BigDecimal.valueOf(lots)).divideAndRemainder(total);
            shares.put(region, share[0].intValueExact());
            remainders.put(region, share[1]);
        });
        remainders.entrySet().stream()
                .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                .limit(lots
                        - shares.values().stream().mapToLong(Integer::longValue).sum())
                .forEach(region -> shares.merge(region.getKey(), 1, Integer::sum));
        for (Map.Entry<String, Integer> share : shares.entrySet()) {
            if (share.getValue() == 0) {
                // Of equals, Collections.max gives the first.
                var most = Collections.max(shares.entrySet(), Map.Entry.comparingByValue());
                most.setValue(most.getValue() - 1);
                share.setValue(1);
            }
        }
        return shares;
    }

    /** With u = U / 2^64, the point (u + k) total / lots is below an end E if (U + k 2^64) total < E lots 2^64. */
    private List<Draw.MillShare> drawnIn(String region, int lots, int perMill) {
        List<Producer> mills = Objects.requireNonNull(inOrder.get(region));
        BigDecimal total = total(mills);
        BigDecimal point = new BigDecimal(new BigInteger(1, Arrays.copyOf(hash(region), 8))).multiply(total);
        BigDecimal step = TWO_TO_THE_64.multiply(total);
        BigDecimal scale = TWO_TO_THE_64.multiply(BigDecimal.valueOf(lots));
        BigDecimal end = BigDecimal.ZERO;
        List<Draw.MillShare> drawn = new ArrayList<>();
        for (Producer mill : mills) {
            end = end.add(mill.exactProduction().multiply(scale));
            int given = 0;
            while (point.compareTo(end) < 0) {
                point = point.add(step);
                given++;
            }
            if (given > 0) {
                drawn.add(new Draw.MillShare(mill.mill(), given * perMill));
            }
        }
        return drawn;
    }

    private static BigDecimal total(List<Producer> mills) {
        return mills.stream().map(Producer::exactProduction).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private byte[] hash(String name) {
        try {
            return MessageDigest.getInstance("SHA-256").digest((seed + "/" + name).getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
