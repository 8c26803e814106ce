package org.gcaligner.core.consensus.internal.features;

/** Logarithms of binomial coefficients, interpolated for expected counts. */
final class LogChoose {
    private final double[] logFactorial;

    LogChoose(int largest) {
        logFactorial = new double[largest + 1];
        for (int n = 2; n <= largest; n++) {
            logFactorial[n] = logFactorial[n - 1] + Math.log(n);
        }
    }

    double of(double n, double k) {
        double chosen = Math.max(0, Math.min(n, k));
        return logFactorial(n) - logFactorial(chosen) - logFactorial(n - chosen);
    }

    private double logFactorial(double n) {
        int below = Math.max(0, Math.min(logFactorial.length - 2, (int) n));
        return logFactorial[below] + (n - below) * (logFactorial[below + 1] - logFactorial[below]);
    }
}
