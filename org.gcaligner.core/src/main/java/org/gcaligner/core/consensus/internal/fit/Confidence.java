package org.gcaligner.core.consensus.internal.fit;

/**
 * Turns the model's own chance of a match into the share of such matches that are right on real data, by Platt scaling:
 *
 * <pre>logit(confidence) = a + b logit(chance) </pre>
 *
 * The coefficients are near those of a logistic regression on the eight labelled studies, and a little lower, so that no band promises too much.
 */
final class Confidence {
    private static final double A = 0.72;
    private static final double B = 1.25;

    /** The labels cannot vouch for chances nearer to 0 or 1 than this. */
    private static final double MARGIN = 0.002;

    private Confidence() {}

    static double of(double chance) {
        double bounded = Math.max(MARGIN, Math.min(1 - MARGIN, chance));
        return 1 / (1 + Math.exp(-A - B * Math.log(bounded / (1 - bounded))));
    }
}
