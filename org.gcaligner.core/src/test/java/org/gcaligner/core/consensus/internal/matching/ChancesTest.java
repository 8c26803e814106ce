package org.gcaligner.core.consensus.internal.matching;

import static org.junit.Assert.assertArrayEquals;

import java.util.List;
import org.gcaligner.core.consensus.internal.features.Members;
import org.junit.Test;

public class ChancesTest {
    private static Chances twoPeaks() {
        Chances chances = new Chances(2);
        chances.add(0, 0, 0.6);
        chances.add(0, 1, 0.3);
        chances.add(1, 1, 0.5);
        return chances;
    }

    @Test
    public void chancesAddUpByPeakAndByFeature() {
        assertArrayEquals(new double[] {0.1, 0.5}, twoPeaks().unmatched(), 1e-12);
        assertArrayEquals(new double[] {0.6, 0.8}, twoPeaks().byFeature(2), 1e-12);
        assertArrayEquals(new double[] {0.3, 0.5}, twoPeaks().of(new int[] {1, -1}), 1e-12);
    }

    @Test
    public void theMembersOfTwoSamplesAreNumberedOn() {
        Members second = Chances.members(List.of(twoPeaks(), twoPeaks()), 10, 2).get(1);
        assertArrayEquals(new int[] {10, 11, 12, 13}, second.peaks);
        assertArrayEquals(new double[] {0.3, 0.5, 0.3, 0.5}, second.shares, 0);
    }
}
