package org.gcaligner.core.deconvolution.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.testing.SimulatedRun;

/** Two compounds a width apart, with one ion in common, and a first guess at them that is well off. */
final class Mixtures {
    static final int[] MASSES = {50, 60, 70, 80, 90};
    static final double[] FIRST = {0.5, 0.3, 0.2, 0, 0};
    static final double[] SECOND = {0, 0, 0.4, 0.35, 0.25};

    private Mixtures() {}

    /** The first has its apex at 60 s and an area of 1e6, and the second at 62.4 s and 4e5. */
    static Mixture of(DoubleUnaryOperator firstCurve, double[] firstGuess, double[] secondGuess) {
        Trace trace = new SimulatedRun(0, 120, 0.25)
                .add(1e6, byMass(FIRST), firstCurve)
                .add(4e5, byMass(SECOND), SimulatedRun.bell(62.4, 1))
                .trace("run", new Random(1));
        IonRun run = new IonRun(trace, Integrator.DEFAULT.integrate(trace).peaks());
        return new Mixture(
                MASSES,
                List.of(new Slice(run, 50 / 60.0, 80 / 60.0, MASSES)),
                List.of(guess(59.7, firstGuess), guess(62.8, secondGuess)));
    }

    private static double[] byMass(double[] spectrum) {
        double[] all = new double[SimulatedRun.MASSES];
        for (int m = 0; m < MASSES.length; m++) {
            all[MASSES[m]] = spectrum[m];
        }
        return all;
    }

    private static Compound guess(double seconds, double[] spectrum) {
        return new Compound(0, false, new Shape[] {new Shape(seconds / 60, 1.1 / 60, 0)}, spectrum.clone());
    }

    static double[] shares(Compound compound) {
        double total = Arrays.stream(compound.spectrum).sum();
        return Arrays.stream(compound.spectrum)
                .map(intensity -> intensity / total)
                .toArray();
    }
}
