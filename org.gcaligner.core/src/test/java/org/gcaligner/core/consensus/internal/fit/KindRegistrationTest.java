package org.gcaligner.core.consensus.internal.fit;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.drift.Spline;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Kinds;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class KindRegistrationTest {
    @Test
    public void theSameCompoundsInTwoKindsAreJoined() {
        // Five samples were given a drift of 0.2 min that they do not have, and so got features of their own.
        SampleEstimates study = Steps.study(12, sample -> Steps.times(time -> time));
        double[] wrong = new double[Spline.SIZE];
        Arrays.fill(wrong, 0.2);
        List<DriftCurve> curves = new ArrayList<>();
        for (int sample = 0; sample < 12; sample++) {
            Spline spline = new Spline(study.peaks.of(sample).time(), Steps.SCALES);
            curves.add(DriftCurve.posterior(
                    spline,
                    new double[14],
                    new double[14],
                    sample < 7 ? new double[Spline.SIZE] : wrong,
                    new double[Spline.SIZE][Spline.SIZE],
                    0));
            study.addDrift(sample, curves.get(sample).drift());
        }
        List<FittedFeature> apart = Steps.featuresOfTwoKinds(study);
        List<FittedFeature> joined = new KindRegistration(study, Kinds.find(apart, study.peaks), curves, Steps.PRIORS)
                .apply(apart, new double[Spline.SIZE]);
        assertEquals(
                Collections.nCopies(14, 12.0),
                joined.stream().map(FittedFeature::size).toList());
        assertEquals(0, study.drift[study.drift.length - 1], 0.001);
    }
}
