package org.gcaligner.core.deconvolution.internal;

/**
 * A peak of height 1, as Lan and Jorgenson's exponential-Gaussian hybrid: exp(-z^2 / (2 + tail z)), with z = (time - apex) / spread.
 *
 * @param tail 0 for a bell curve, above it for tailing and below it for fronting
 */
public record Shape(double apex, double spread, double tail) {
    /** A bell curve's width at half height, in spreads. */
    public static final double WIDTH = 2.355;
    /** The curve is taken as 0 where it has fallen by e to this power, to 0.1%. */
    private static final double REACH = 7;

    private static final int AREA_STEPS = 30;

    public double at(double time) {
        double z = (time - apex) / spread;
        double below = 2 + tail * z;
        return z * z < REACH * below ? Math.exp(-z * z / below) : 0;
    }

    /** Where it has fallen to this share of its height, before the apex (-1) or after it (1). */
    public double timeAt(double share, int side) {
        double fall = -Math.log(share);
        return apex + spread * (fall * tail + side * Math.sqrt(fall * fall * tail * tail + 8 * fall)) / 2;
    }

    public double width() {
        return timeAt(0.5, 1) - timeAt(0.5, -1);
    }

    /** In seconds. */
    public double area() {
        return area(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Between two times, in seconds. */
    double area(double from, double to) {
        double start = Math.max(from, timeAt(Math.exp(-REACH), -1));
        double step = (Math.min(to, timeAt(Math.exp(-REACH), 1)) - start) / AREA_STEPS;
        double sum = 0;
        for (int i = 0; i < AREA_STEPS && step > 0; i++) {
            sum += step * at(start + (i + 0.5) * step);
        }
        return 60 * sum;
    }

    public Shape movedBy(double shift) {
        return new Shape(apex + shift, spread, tail);
    }

    /** Fills in the slopes of the curve by its apex, the logarithm of its spread and its tail, where it has this value. */
    void slopes(double time, double value, double[] slopes) {
        double z = (time - apex) / spread;
        double below = 2 + tail * z;
        double scale = value == 0 ? 0 : value / (below * below);
        slopes[0] = scale * z * (4 + tail * z) / spread;
        slopes[1] = scale * z * z * (4 + tail * z);
        slopes[2] = scale * z * z * z;
    }
}
