package org.gcaligner.core.quantify;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A compound's response against its known amounts, by weighted least squares: response = intercept + slope x amount.
 *
 * @param detectionLimit the amount whose response is 3.3 standard deviations of the residuals at the lowest level; NaN with two points
 */
public record CalibrationLine(
        String feature, List<Point> points, double intercept, double slope, double r2, double detectionLimit) {
    private static final double DEVIATIONS = 3.3;
    private static final double TOLERANCE = 0.2;
    private static final double LOWEST_TOLERANCE = 0.3;

    /** The response is the area, or with an internal standard, the ratio to its area times its amount. */
    public record Point(String sample, double amount, double response) {}

    /** Scatter usually grows with the amount, and weights then keep the highest levels from deciding the low end. */
    public enum Weight {
        NONE,
        INVERSE,
        INVERSE_SQUARE;

        double of(double amount) {
            return this == NONE ? 1 : this == INVERSE ? 1 / amount : 1 / (amount * amount);
        }
    }

    public CalibrationLine {
        points = List.copyOf(points);
    }

    /** With one level only, the line goes through the origin in any case. A weighted line leaves out the blanks, whose weight would be infinite. */
    static CalibrationLine through(String feature, List<Point> all, Weight weight, boolean throughOrigin) {
        List<Point> points = all.stream()
                .filter(point -> weight == Weight.NONE || point.amount > 0)
                .toList();
        boolean severalLevels = points.stream().map(Point::amount).distinct().count() > 1;
        boolean hasIntercept = severalLevels && !throughOrigin;
        double total = sum(points, weight, point -> 1);
        double amount = hasIntercept ? sum(points, weight, Point::amount) / total : 0;
        double response = hasIntercept ? sum(points, weight, Point::response) / total : 0;
        double slope = sum(points, weight, point -> (point.amount - amount) * (point.response - response))
                / sum(points, weight, point -> Math.pow(point.amount - amount, 2));
        double intercept = response - slope * amount;
        double residuals = sum(points, weight, point -> Math.pow(point.response - intercept - slope * point.amount, 2));
        double r2 = 1 - residuals / sum(points, weight, point -> Math.pow(point.response - response, 2));
        int freedom = points.size() - (hasIntercept ? 2 : 1);
        double lowest = points.stream().mapToDouble(Point::amount).min().orElse(Double.NaN);
        double limit =
                freedom > 0 ? DEVIATIONS * Math.sqrt(residuals / freedom / weight.of(lowest)) / slope : Double.NaN;
        return new CalibrationLine(feature, points, intercept, slope, severalLevels ? r2 : Double.NaN, limit);
    }

    private static double sum(List<Point> points, Weight weight, ToDoubleFunction<Point> term) {
        return points.stream()
                .mapToDouble(point -> weight.of(point.amount) * term.applyAsDouble(point))
                .sum();
    }

    /** The standards that the line does not give back: off by over 20%, or by over 30% at the lowest level. */
    public List<Point> misread() {
        double lowest = from();
        return points.stream()
                .filter(point -> point.amount > 0
                        && Math.abs(amountOf(point.response) / point.amount - 1)
                                > (point.amount == lowest ? LOWEST_TOLERANCE : TOLERANCE))
                .toList();
    }

    /** The lowest known amount above 0. */
    public double from() {
        return points.stream()
                .mapToDouble(Point::amount)
                .filter(amount -> amount > 0)
                .min()
                .orElse(Double.NaN);
    }

    public double to() {
        return points.stream().mapToDouble(Point::amount).max().orElse(Double.NaN);
    }

    /** Never below 0. */
    public double amountOf(double response) {
        return Math.max(0, (response - intercept) / slope);
    }
}
