package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gradewatch.files.StatisticRowsTest.pieces;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gradewatch.standards.working.InvalidInputException;
import org.junit.jupiter.api.Test;

/** All data are simulated. */
class RepeatsAndCurvesTest {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    @Test
    void idsUnderAnUnknownNameShowASingleRepeat() {
        String file = "Probe,Knot,mor_psi\n" + pieces("B%d,12,%d") + "B5,30,3278";

        assertThatThrownBy(() -> Result.of(file)).hasMessageContainingAll("12 pieces on 13 rows", "Probe=specimen_id");
        assertThat(Result.of(file, "map=Probe=specimen_id").clean().stream().distinct())
                .hasSize(12);
    }

    @Test
    void rowsThatRepeatBeyondChanceAreRefused() {
        String each = pieces("%2$d");
        for (String file : List.of(
                "knot_size_in,mor_psi\n" + pieces("1,%2$d\n2,%2$d"),
                "mor_psi\n" + each + each + "8123",
                "mor_psi\n" + each.replaceAll("(?m)^(6785|9041|3278|9583|5494)$", "$1\n$1"),
                "mor_psi,moe_psi,mc\n6785,1512000,12.1\n7094,1634000,14.0\n9041,1893000,11.4\n3278,1104000,13.2\n"
                        + "4153,1297000,15.8\n9583,1871000,12.2\n7094,1634000,14.0")) {
            assertThatThrownBy(() -> Result.of(file)).hasMessageContainingAll("same measurements", "count twice");
        }
    }

    @Test
    void oneValueTypedMoreFinelyDoesNotMakeRoundedTiesRepeats() {
        var random = new Random(100);
        String rounded = lines(200, i -> String.valueOf(100 * Math.round(random.nextGaussian(70, 15))));

        assertThat(Result.of("mor_psi\n6999\n" + rounded).mor()).hasSize(201);
    }

    @Test
    void anHonestTieIsReadAndMentionedUnlessLabelsTellThePiecesApart() {
        Result bare = Result.of("mor_psi\n" + pieces("%2$d") + "9041");
        Result labelled = Result.of("Nr,mor_psi\n" + pieces("%d,%d") + "13,9041");

        assertThat(bare.mor()).hasSize(13);
        assertThat(bare.notes()).contains("line 14 as line 4");
        assertThat(labelled.mor()).hasSize(13);
        assertThat(labelled.notes()).doesNotContain("same measurements");
    }

    @Test
    void aCountOfTheRowsDoesNotHideThatEveryPieceStandsTwice() {
        String file = "Row,mor_psi\n" + lines(24, i -> (i + 1) + "," + StatisticRowsTest.MOR.get(i / 2));

        assertThat(Result.of(file).report().warnings())
                .singleElement()
                .asString()
                .contains("12 rows have the same");
    }

    @Test
    void aCurveIsToldByItsNumbersUnderAnyNames() {
        var noise = new Random(198);
        for (IntFunction<String> point : List.<IntFunction<String>>of(
                i -> i * 0.25 + ";" + (i < 58 ? 300 + 30 * i : 1200 - i),
                i -> i + ";" + (300 + 30 * i),
                i -> "10:04:" + i + ";" + Math.round(300 + 1800 * Math.sin(i / 33.0)),
                i -> i * 0.5 + ";" + Math.round(-400 - 25 * i + 40 * noise.nextGaussian()),
                i -> (i + 1) + ";" + (2 + i * i))) {
            assertThatThrownBy(() -> Result.of("Tid;Kraft\n" + lines(60, point), "map=Kraft=peak_load_lbf"))
                    .hasMessageContainingAll("load curve of one piece", "line 2");
        }
    }

    @Test
    void gradedPiecesThatRiseEvenlyAreNoCurve() {
        String rising = lines(30, i -> "SS," + (5000 + 7 * i));

        assertThat(Result.of("grade,mor_psi\n" + rising + "\nSS,4000").mor()).hasSize(31);
    }

    /** Without ids a coincidence can stop a file with a question, but it must be rare and must lose no piece. */
    @Test
    void honestTablesOfAnyOrderAndRoundingAreRead() {
        var random = new Random(1990);
        int stopped = 0;
        for (int file = 0; file < 1500; file++) {
            int count = List.of(8, 15, 40, 120, 360).get(file % 5);
            try {
                Result result = Result.of(honestTable(random, count));
                assertThat(result.rows().size() + result.rejected().size()).isEqualTo(count);
                stopped += result.rejected().isEmpty() ? 0 : 1;
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageContaining("same measurements");
                stopped++;
            }
        }
        assertThat(stopped).isLessThanOrEqualTo(3);
    }

    private static String honestTable(Random random, int count) {
        int step = List.of(1, 10, 50, 145).get(random.nextInt(4));
        double proof = random.nextInt(5) == 0 ? 6000 : Double.MAX_VALUE;
        double[] mor = DoubleStream.generate(() -> Math.min(proof, 7000 * Math.exp(0.3 * random.nextGaussian())))
                .limit(count)
                .toArray();
        int order = random.nextInt(4);
        if (order == 1) {
            Arrays.sort(mor);
        } else if (order == 2) {
            Arrays.sort(mor, 0, count / 2);
            Arrays.sort(mor, count / 2, count);
        }
        int form = random.nextInt(4);
        return List.of("mor_psi", "mor_psi,moe_psi,mc", "Rank,mor_psi", "Share,mor_psi")
                        .get(form) + "\n"
                + lines(count, i -> {
                    String strength = String.valueOf(Math.round(mor[i] / step) * step);
                    long stiffness = Math.round(90 + mor[i] / 100 + 15 * random.nextGaussian()) * 10_000;
                    return switch (form) {
                        case 0 -> strength;
                        case 1 -> strength + "," + stiffness + "," + (10 + random.nextInt(6));
                        case 2 -> (i + 1) + "," + strength;
                        default -> String.format(Locale.ROOT, "%.4f,%s", (i + 1.0) / (count + 1), strength);
                    };
                });
    }
}
