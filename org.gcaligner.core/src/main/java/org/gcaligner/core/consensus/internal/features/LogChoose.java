package org.gcaligner.core.consensus.internal.features;

/** Logarithms of binomial coefficients. */
final class LogChoose {
    private final double[] logFactorial;

    LogChoose(int largest) {
        logFactorial = new double[largest + 1];
        for (int n = 2; n <= largest; n++) {
            logFactorial[n] = logFactorial[n - 1] + Math.log(n);
        }
    }

    double of(int n, int k) {
        return logFactorial[n] - logFactorial[k] - logFactorial[n - k];
    }
}
