package org.gcaligner.core.consensus.internal.matching;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class SampleMatcherTest {
    private static final Template TEMPLATE = Steps.template(Steps.times(time -> time));

    @Test
    public void aShiftWiderThanTheGapsIsFound() {
        SamplePeaks sample = Steps.sample(0, Steps.times(time -> time + 0.6));
        Arrays.stream(new ShiftSearch(sample, 0, TEMPLATE, 1).bestPath(0.05))
                .forEach(shift -> assertEquals(0.6, shift, 0.02));
        assertArrayEquals(
                IntStream.range(0, 14).toArray(),
                new SampleMatcher(sample, TEMPLATE, DriftPrior.vague(Steps.PRIORS))
                        .search(0)
                        .matches());
    }

    @Test
    public void theOddsOfAPeakOnItsFeature() {
        SamplePeaks sample = Steps.sample(0, 1);
        MatchOdds odds = new MatchOdds(sample, TEMPLATE, new Likeness(sample, TEMPLATE), new double[] {Double.NaN});
        // 0.9 / 0.1, times the density, over a stray rate of 0.05. Its parts: ordinary peaks, nudged ones and outliers.
        double density = 37.5 * (0.94 + 0.05 / Math.sqrt(7.25)) + 0.01 / (0.25 * Math.PI);
        assertEquals(9 * density / 0.05, odds.of(0, 0, DriftCurve.guess(new double[1], 0), 1), 1e-6);
    }

    @Test
    public void leftoversThatCoincideFoundAFeature() {
        List<Membership> all = Membership.of(
                Steps.study(2, sample -> new double[] {1, 1.5 + 0.01 * sample, 2 + sample}),
                new int[] {0, -1, -1, 0, -1, -1},
                Steps.template(1),
                true);
        assertEquals(
                "[[0, 3], [1, 4], [2], [5]]",
                Arrays.deepToString(all.stream().map(Membership::peaks).toArray()));
    }
}
