package org.gcaligner.core.consensus.internal.fit;

import static org.junit.Assert.assertEquals;

import java.util.Collections;
import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class FoundingTest {
    @Test
    public void shiftedCopiesFoundOneFeaturePerPeak() {
        StudyPeaks peaks = Steps.study(
                        4, sample -> Steps.times(time -> time + 0.05 * sample + 0.002 * Math.sin(9 * time * sample)))
                .peaks;
        List<int[]> features = Founding.found(
                        peaks.samples, new Options(Double.POSITIVE_INFINITY, true, true, true), 0, Progress.NONE)
                .partition();
        assertEquals(
                Collections.nCopies(14, 4),
                features.stream().map(members -> members.length).toList());
    }

    @Test
    public void disagreementLowersAnEvenChance() {
        // The logistic function of 0.9, and of 0.9 - 1.84 / 2.
        assertEquals(0.711, Confidence.of(0.5, 1), 0.001);
        assertEquals(0.495, Confidence.of(0.5, 0.5), 0.001);
    }
}
