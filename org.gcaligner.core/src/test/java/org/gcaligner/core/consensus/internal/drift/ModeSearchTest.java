package org.gcaligner.core.consensus.internal.drift;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Modes;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class ModeSearchTest {
    private static Modes ofShifts(int samples, IntToDoubleFunction shift) {
        Spline spline = new Spline(Steps.times(time -> time), Steps.SCALES);
        List<DriftCurve> curves = IntStream.range(0, samples)
                .mapToObj(sample -> DriftPrior.vague(Steps.PRIORS)
                        .fit(spline, Steps.times(time -> shift.applyAsDouble(sample)), Steps.times(time -> 1e4)))
                .toList();
        return ModeSearch.find(curves, Steps.study(samples, sample -> Steps.times(time -> time)).peaks, Steps.PRIORS);
    }

    @Test
    public void twoBatchesAreOneMode() {
        Modes modes = ofShifts(8, sample -> sample < 4 ? -0.1 : 0.1);
        assertEquals(1, modes.count());
        assertEquals(-1, modes.of(0)[0] * modes.of(7)[0], 1e-9);
        assertEquals(0.1, modes.sizes()[0], 0.005);
    }

    @Test
    public void oneFarSampleMakesNoMode() {
        // As it lies, it would give a standard deviation of 0.044 min, four times what a mode needs.
        assertEquals(0, ofShifts(20, sample -> sample == 0 ? 0.2 : 0).count());
    }
}
