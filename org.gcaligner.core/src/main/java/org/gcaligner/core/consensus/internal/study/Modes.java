package org.gcaligner.core.consensus.internal.study;

/**
 * The main ways in which the samples' drift differs. Each feature has its own response to each, shrunk toward none.
 *
 * <p>Polar compounds drift unlike their neighbours, and without modes they are split between batches.
 *
 * @param scores per sample and mode, with mean 0 and variance 1
 * @param sizes per mode: the standard deviation of the drift along it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Modes(double[][] scores, double[] sizes) {
    public static final Modes NONE = new Modes(new double[0][], new double[0]);

    /** How far a compound of another polarity, such as a free acid, may depart from its neighbours, as a share of their drift. */
    private static final double STRONG_SHARE = 0.4;

    /** Or as a multiple of the ordinary compounds' responses. */
    private static final double STRONG_FACTOR = 10;

    public int count() {
        return sizes.length;
    }

    public boolean knows(int sample) {
        return sample < scores.length;
    }

    /** The standard deviation of the responses of ordinary compounds, or of polar ones. */
    public double response(int mode, Priors priors, boolean strong) {
        // Until the features have measured a new mode, ordinary compounds are taken to follow the drift within 1%.
        double usual = mode < priors.responses().size() ? priors.responses().get(mode) : 0.01 * sizes[mode];
        return strong
                ? Math.max(STRONG_SHARE * sizes[mode], STRONG_FACTOR * usual)
                : Math.max(usual, 0.01 * priors.timeSpread());
    }

    /** A sample that has not been fitted yet counts as average. */
    public double[] of(int sample) {
        return knows(sample) ? scores[sample] : new double[count()];
    }
}
