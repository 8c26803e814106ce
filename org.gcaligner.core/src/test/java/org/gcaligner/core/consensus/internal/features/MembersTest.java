package org.gcaligner.core.consensus.internal.features;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class MembersTest {
    /** Three samples of two peaks each. */
    private static final SampleEstimates STUDY = Steps.study(3, sample -> new double[] {1, 2});

    @Test
    public void sharesOfOnePeakAddUp() {
        Members sum = new Members(new int[] {0, 2}, new double[] {0.5, 0.3})
                .plus(new Members(new int[] {2, 3}, new double[] {0.4, 0.2}));
        assertArrayEquals(new int[] {0, 2, 3}, sum.peaks);
        assertEquals(0.9, sum.inSample(1, STUDY.peaks), 1e-12);
        assertArrayEquals(new int[] {2}, sum.likely());
    }

    @Test
    public void featuresThatContestOnePeakDoNotMeetThere() {
        Members first = new Members(new int[] {0, 2}, new double[] {0.5, 1});
        Members second = new Members(new int[] {0, 3, 5}, new double[] {0.5, 0.8, 1});
        Members.Overlap overlap = first.overlap(second, STUDY.peaks);
        assertEquals(0.8, overlap.shared(), 1e-12);
        assertEquals(0.8, overlap.lead(), 1e-12);
    }

    @Test
    public void aFarPeakWithASlightShareDoesNotDecideTheCut() {
        Members members = new Members(new int[] {0, 1, 2, 3, 4, 5, 6}, new double[] {1, 1, 1, 1, 1, 1, 0.01});
        Halves halves =
                Halves.of(members, new double[] {1, 1.1, 1.2, 2, 2.1, 2.2, 5}).orElseThrow();
        assertArrayEquals(new int[] {0, 1, 2}, halves.early().peaks);
        assertEquals(1, halves.distance(), 1e-12);
    }
}
