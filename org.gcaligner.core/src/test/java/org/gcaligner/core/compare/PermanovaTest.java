package org.gcaligner.core.compare;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gcaligner.core.Progress;
import org.junit.Test;

public class PermanovaTest {
    private static Permanova.Outcome onALine(String groups, double... places) {
        double[][] distances = Arrays.stream(places)
                .mapToObj(a -> Arrays.stream(places).map(b -> Math.abs(a - b)).toArray())
                .toArray(double[][]::new);
        Permutations permutations =
                new Permutations(Collections.nCopies(places.length, ""), List.of(groups.split("")), 999, 1);
        return Permanova.ofGroups(permutations)
                .test(DistanceResponses.of(distances), Progress.NONE)
                .get(0)
                .get(0);
    }

    /** The means are 1 and 7, so 54 of the 58 squares lie between the groups: F = 54 / (4 / 4). */
    @Test
    public void onALineItIsTheAnalysisOfVariance() {
        Permanova.Outcome test = onALine("aaabbb", 0, 1, 2, 6, 7, 8);
        assertArrayEquals(new double[] {54, 54 / 58.0, 0.1}, new double[] {test.f(), test.r2(), test.p()}, 1e-9);
    }

    @Test
    public void groupsWithoutSpreadHaveAPButNoF() {
        Permanova.Outcome test = onALine("aaaabbbb", 1, 1, 1, 1, 5, 5, 5, 5);
        assertArrayEquals(new double[] {Double.NaN, 1, 1 / 35.0}, new double[] {test.f(), test.r2(), test.p()}, 1e-9);
    }
}
