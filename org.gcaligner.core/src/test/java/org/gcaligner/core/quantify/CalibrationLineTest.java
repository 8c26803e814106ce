package org.gcaligner.core.quantify;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

public class CalibrationLineTest {
    /** The expected intercept, slope, R2 and 3.3 sigma / slope are those of R's lm. */
    @Test
    public void linesAgreeWithR() {
        double[] amounts = {1, 2, 5, 10, 20};
        double[] responses = {13, 19, 55, 98, 210};
        double[][] expected = {
            {0.1011608624, 10.3814262023, 0.9977389733, 1.4085956418},
            {1.53200883, 10.1931567329, 0.9956244473, 0.6250075078},
            {2.5064724919, 9.832605178, 0.9838309942, 0.3762054599}
        };
        List<CalibrationLine.Weight> weights = List.of(CalibrationLine.Weight.values());
        for (int i = 0; i < expected.length; i++) {
            CalibrationLine line = CalibrationLine.through(
                    "a",
                    IntStream.range(0, 5)
                            .mapToObj(level -> new CalibrationLine.Point("", amounts[level], responses[level]))
                            .toList(),
                    weights.get(i),
                    false);
            assertArrayEquals(
                    expected[i], new double[] {line.intercept(), line.slope(), line.r2(), line.detectionLimit()}, 1e-9);
        }
    }

    @Test
    public void oneLevelGoesThroughTheOrigin() {
        assertEquals(
                5,
                CalibrationLine.through(
                                "a",
                                List.of(new CalibrationLine.Point("", 10, 300)),
                                CalibrationLine.Weight.NONE,
                                false)
                        .amountOf(150),
                1e-12);
    }

    /** The slope is the sum of the products over the sum of the squared amounts, and R2 is taken about zero, as in R's lm(y ~ 0 + x). */
    @Test
    public void aLineThroughTheOriginHasNoIntercept() {
        List<CalibrationLine.Point> points =
                List.of(new CalibrationLine.Point("a", 1, 3), new CalibrationLine.Point("b", 2, 4));
        CalibrationLine line = CalibrationLine.through("x", points, CalibrationLine.Weight.NONE, true);
        assertArrayEquals(
                new double[] {0, 2.2, 1 - 0.8 / 25}, new double[] {line.intercept(), line.slope(), line.r2()}, 1e-12);
        assertEquals(List.of(points.get(0)), line.misread());
    }
}
