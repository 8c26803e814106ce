package org.gcaligner.core.consensus.internal.fit;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.matching.Template;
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
        Model model =
                Founding.found(peaks.samples, new Options(Double.POSITIVE_INFINITY, true, true, true), Progress.NONE);
        Template template = model.views().template;
        assertEquals(14, template.features.length);
        // Four peaks and a half, in four samples and one.
        Arrays.stream(template.features).forEach(feature -> assertEquals(0.9, feature.frequency(), 0.01));
    }

    @Test
    public void anEvenChanceIsRightMoreOften() {
        assertEquals(1 / (1 + Math.exp(-0.72)), Confidence.of(0.5), 0.001);
    }
}
