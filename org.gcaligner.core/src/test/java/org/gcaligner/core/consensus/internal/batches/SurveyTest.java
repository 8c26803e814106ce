package org.gcaligner.core.consensus.internal.batches;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class SurveyTest {
    @Test
    public void aScaleThroughAStraightLineIsThatLine() {
        TimeScale scale = TimeScale.through(Steps.times(time -> time), Steps.times(time -> 1.1 * time + 2));
        assertEquals(24, scale.applyAsDouble(20), 1e-9);
        assertEquals(5, scale.inverse().applyAsDouble(7.5), 1e-9);
    }

    @Test
    public void aStretchedRunIsBroughtOntoTheScaleOfTheOthers() {
        double[] times = new Random(1).doubles(40, 2, 20).sorted().toArray();
        StudyPeaks peaks = Steps.study(
                        4,
                        sample -> Arrays.stream(times)
                                .map(time -> sample == 3 ? 1.1 * time + 1 : time)
                                .toArray())
                .peaks;
        Survey survey = Survey.of(peaks.samples, Double.POSITIVE_INFINITY, Progress.NONE);
        assertEquals(
                List.of(4, 2),
                List.of(survey.recognised().size(), survey.scales().size()));
        survey.recognised().forEach(sample -> assertArrayEquals(times, sample.time(), 0.01));
    }
}
