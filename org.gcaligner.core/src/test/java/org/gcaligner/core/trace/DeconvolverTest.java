package org.gcaligner.core.trace;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gcaligner.testing.Bells;
import org.junit.Test;

public class DeconvolverTest {
    /** Masses 50 to 79 at 20 counts of noise. The first compound has masses 50 to 59, the second 55 to 64, and each ion is measured a little later than the one before. */
    private static Trace run(double first, double second, double apart) {
        Random random = new Random(1);
        double[][] scans = new double[1200][30];
        for (int scan = 0; scan < scans.length; scan++) {
            for (int ion = 0; ion < 30; ion++) {
                double time = (scan + ion / 60.0) / 200;
                double signal = 400
                        + (ion < 10 ? Bells.bell(time, 3, first) : 0)
                        + (ion >= 5 && ion < 15 ? Bells.bell(time, 3 + apart * Bells.WIDTH, second) : 0)
                        + (ion >= 20 ? Bells.bell(time, 1, first) + Bells.bell(time, 5, first) : 0);
                scans[scan][ion] = signal + Math.sqrt(signal) * random.nextGaussian();
            }
        }
        return Trace.of(
                        "run",
                        IntStream.range(0, scans.length)
                                .mapToDouble(scan -> scan / 200.0)
                                .toArray(),
                        Arrays.stream(scans)
                                .mapToDouble(scan -> Arrays.stream(scan).sum())
                                .toArray())
                .over(new IonScans() {
                    @Override
                    public int ionCount(int scan) {
                        return 30;
                    }

                    @Override
                    public int mass(int scan, int ion) {
                        return 50 + ion;
                    }

                    @Override
                    public double intensity(int scan, int ion) {
                        return scans[scan][ion];
                    }
                });
    }

    @Test
    public void aPairWithoutAValleyGivesBothAreasAndTheirOwnIons() {
        Trace run = run(10_000, 4000, 0.6);
        assertEquals(3, Integrator.DEFAULT.integrate(run).peaks().size());
        List<Component> found = Deconvolver.DEFAULT.components(run);
        assertArrayEquals(
                new double[] {1, 1, 0.4, 1},
                found.stream()
                        .mapToDouble(own -> own.peak().area() / Bells.area(100_000))
                        .toArray(),
                0.03);
        assertTrue(found.get(1).quantIon() < 55 && found.get(2).quantIon() >= 60);
    }

    @Test
    public void noiseGivesNoComponent() {
        assertEquals(List.of(), Deconvolver.DEFAULT.components(run(0, 0, 1)));
    }

    @Test
    public void aSingleTraceKeepsItsPeaks() {
        Trace trace = Bells.trace("run", time -> Bells.bell(time, 3, 1000));
        assertEquals(
                Integrator.DEFAULT.integrate(trace).peaks(),
                Deconvolver.DEFAULT.components(trace).stream()
                        .map(Component::peak)
                        .toList());
    }
}
