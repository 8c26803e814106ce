package org.gcaligner.core.deconvolution.internal;

import java.util.List;

/**
 * How a compound elutes in one run: a {@link Shape}, and the slow tails and the front that active sites and overload add to it.
 *
 * @param wings the height of each wing, as a share of the shape's
 */
// It is never compared.
@SuppressWarnings("ArrayRecordComponent")
record Elution(Shape shape, double[] wings) {
    static final int WINGS = 3;

    /** In spreads: how slowly each wing decays. A negative one is a front. */
    private static final List<Double> DECAYS = List.of(4.0, 14.0, -6.0);

    /** With this slope a logistic curve rises as the integral of a bell curve does. */
    private static final double ONSET = 1.7;

    /** The curve is taken to end at this share of its height. */
    private static final double END = 1e-3;

    /** A bare shape. */
    static Elution of(Shape shape) {
        return new Elution(shape, new double[WINGS]);
    }

    /** One wing of a shape, with a height of about 1. */
    static double wing(Shape shape, int wing, double time) {
        double decay = DECAYS.get(wing);
        double spreads = Math.signum(decay) * (time - shape.apex()) / shape.spread();
        return spreads < -4 ? 0 : Math.exp(-spreads / Math.abs(decay)) / (1 + Math.exp(-ONSET * spreads));
    }

    double at(double time) {
        return shape.at(time) + wingsAt(time);
    }

    double wingsAt(double time) {
        double value = 0;
        for (int wing = 0; wing < WINGS; wing++) {
            value += wings[wing] > 0 ? wings[wing] * wing(shape, wing, time) : 0;
        }
        return value;
    }

    /** Where it begins (-1) or ends (1). */
    double limit(int side) {
        double reach = Math.abs(shape.timeAt(END, side) - shape.apex());
        for (int wing = 0; wing < WINGS; wing++) {
            if (wings[wing] > END) {
                reach = Math.max(reach, side * DECAYS.get(wing) * shape.spread() * Math.log(wings[wing] / END));
            }
        }
        return shape.apex() + side * reach;
    }
}
