package org.gcaligner.core.fill;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class ReallocationTest {
    @Test
    public void areaMovesOnlyBetweenTheCompoundsOnWhichFitAndTableDisagree() {
        double[] areas = Reallocation.balanced(new double[] {100, 0, 500}, new double[] {70, 60, 500});
        assertArrayEquals(new double[] {70, 30, 500}, areas, 1e-9);
    }

    @Test
    public void theSumStaysAndEachAreaEndsBetweenTheTablesAndTheFits() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            double[] inTable = random.doubles(1 + random.nextInt(6), 0, 100).toArray();
            double[] fitted = random.doubles(inTable.length, 0, 200).toArray();
            double[] areas = Reallocation.balanced(inTable, fitted);
            assertEquals(Arrays.stream(inTable).sum(), Arrays.stream(areas).sum(), 1e-9);
            for (int i = 0; i < areas.length; i++) {
                assertTrue((areas[i] - inTable[i]) * (areas[i] - fitted[i]) <= 1e-9);
            }
        }
    }
}
