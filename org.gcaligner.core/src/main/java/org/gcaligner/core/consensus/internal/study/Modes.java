package org.gcaligner.core.consensus.internal.study;

/** The main ways in which the samples' columns differ. Each feature has its own response to each, shrunk toward none. */
public final class Modes {
    public static final Modes NONE = new Modes(new double[0][], new double[0], new double[0]);

    /** Per mode: the standard deviation of the response of an ordinary compound. */
    public final double[] usualResponse;
    /** Likewise for a compound of another polarity, such as a free acid among hydrocarbons. */
    public final double[] strongResponse;

    private final double[][] scores;
    private final double[] average;

    /** The scores are per sample and mode, with mean 0 and variance 1. */
    public Modes(double[][] scores, double[] usualResponse, double[] strongResponse) {
        this.scores = scores;
        this.usualResponse = usualResponse;
        this.strongResponse = strongResponse;
        average = new double[usualResponse.length];
    }

    public int count() {
        return usualResponse.length;
    }

    public boolean knows(int sample) {
        return sample >= 0 && sample < scores.length;
    }

    /** A sample that has not been fitted yet counts as average. */
    public double[] of(int sample) {
        return knows(sample) ? scores[sample] : average;
    }
}
