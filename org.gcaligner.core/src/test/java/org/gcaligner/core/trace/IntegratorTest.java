package org.gcaligner.core.trace;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.testing.Bells;
import org.junit.Test;

public class IntegratorTest {
    private static List<TracePeak> integrate(DoubleUnaryOperator signal) {
        return Integrator.DEFAULT.integrate(Bells.trace("run", signal)).peaks();
    }

    @Test
    public void aBellOnASlopeHasItsHeightTimesItsSpreadTimesTheRootOfTwoPi() {
        List<TracePeak> peaks = integrate(time -> 20 * time + Bells.bell(time, 3, 1000));
        assertEquals(1, peaks.size());
        assertEquals(3, peaks.get(0).rt(), 0.001);
        assertEquals(Bells.area(1000), peaks.get(0).area(), 10);
        assertEquals(Bells.WIDTH, peaks.get(0).width(), 0.003);
    }

    @Test
    public void twinsArePartedInHalves() {
        List<TracePeak> peaks = integrate(time -> Bells.bell(time, 3, 1000) + Bells.bell(time, 3.08, 1000));
        assertEquals(
                List.of(Set.of(TracePeak.Flag.FUSED), Set.of(TracePeak.Flag.FUSED)),
                peaks.stream().map(TracePeak::flags).toList());
        peaks.forEach(peak -> assertEquals(Bells.area(1000), peak.area(), 60));
    }

    @Test
    public void aStepIsNoPeakAndADipAddsNoArea() {
        List<TracePeak> peaks = integrate(time -> (time > 2 ? 300 : 0)
                + Bells.bell(time, 1, 1000)
                + Bells.bell(time, 3.85, -300)
                + Bells.bell(time, 4, 1000));
        assertEquals(2, peaks.size());
        assertEquals(Bells.area(1000), peaks.get(1).area(), 60);
    }

    @Test
    public void smoothedScansGiveThePeaksOfTheSameIonCurrentAsText() {
        Random random = new Random(1);
        double[][] ions = new double[25][8000];
        for (int peak = 0; peak < 450; peak++) {
            double[] ion = ions[random.nextInt(ions.length)];
            int apex = random.nextInt(50, 5000);
            double height = Math.pow(10, random.nextDouble(2.5, 5));
            for (int scan = apex - 20; scan < apex + 20; scan++) {
                ion[scan] += height * Math.exp(-Math.pow((scan - apex) / 3.0, 2) / 2);
            }
        }
        for (double[] ion : ions) {
            Arrays.setAll(ion, scan -> ion[scan] + 400 + 20 * random.nextGaussian());
        }
        RawRun.Builder run = RawRun.builder("run", Binning.ROUND);
        double[] masses = IntStream.range(100, 125).asDoubleStream().toArray();
        for (int scan = 0; scan + 4 < ions[0].length; scan++) {
            int i = scan;
            run.add(
                    scan / 200.0,
                    masses,
                    Arrays.stream(ions)
                            .mapToDouble(y -> (y[i] + 4 * y[i + 1] + 6 * y[i + 2] + 4 * y[i + 3] + y[i + 4]) / 16)
                            .toArray());
        }
        Trace scans = run.build().trace();
        double[] apexes = Integrator.DEFAULT.integrate(scans).peaks().stream()
                .mapToDouble(TracePeak::rt)
                .toArray();
        Trace text = Trace.of("run", scans.times, scans.signal);
        assertArrayEquals(
                Integrator.DEFAULT.integrate(text).peaks().stream()
                        .mapToDouble(TracePeak::rt)
                        .toArray(),
                apexes,
                0);
        assertTrue(apexes.length > 100 && apexes[apexes.length - 1] < 25.2);
    }
}
