package org.gcaligner.core.quantify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;

/** Says which standards a line does not give back, and tries the remedies to find one that works. */
final class LineAdvice {
    /** A line has an outlier only if so many points remain without it. */
    private static final int ENOUGH_POINTS = 3;

    /** The response bends if its slope falls or rises throughout, and by this share in all. */
    private static final double BEND = 0.1;

    private final CalibrationLine line;
    private final Quantifier settings;

    private LineAdvice(CalibrationLine line, Quantifier settings) {
        this.line = line;
        this.settings = settings;
    }

    /** Empty for a line that gives all its standards back. */
    static Optional<String> warning(CalibrationLine line, Quantifier settings) {
        if (line.misread().isEmpty()) {
            return Optional.empty();
        }
        List<String> levels = new ArrayList<>();
        for (CalibrationLine.Point point : line.misread()) {
            levels.add(point.sample() + " (" + Text.number(point.amount()) + " reads as "
                    + Text.number(Text.round(line.amountOf(point.response()), 3)) + ")");
        }
        return Optional.of(
                "The calibration line of " + line.feature() + " reads some of its own standards wrong by over 20%: "
                        + String.join(", ", levels) + ". " + new LineAdvice(line, settings).advice());
    }

    private String advice() {
        String leaveOut = "To leave a level out, empty its amount in the table of known amounts.";
        boolean weightsHelp = settings.weight() != CalibrationLine.Weight.INVERSE_SQUARE
                && holds(line.points(), CalibrationLine.Weight.INVERSE_SQUARE);
        String weights = "With weights of 1 / amount squared " + Setting.WEIGHT + " all are read within the limits. ";
        if (bends()) {
            return "The response bends. " + (weightsHelp ? weights + "Or leave" : "Leave") + " out the highest levels. "
                    + leaveOut;
        }
        Optional<CalibrationLine.Point> outlier = outlier();
        if (weightsHelp || outlier.isEmpty()) {
            return weightsHelp
                    ? weights.strip()
                    : "Check the known amounts, and leave out the levels that are wrong. " + leaveOut;
        }
        return "The run " + outlier.get().sample()
                + " does not fit the others. Check its known amount, or leave it out. " + leaveOut;
    }

    private boolean holds(List<CalibrationLine.Point> points, CalibrationLine.Weight weight) {
        return CalibrationLine.through("", points, weight, settings.throughOrigin())
                .misread()
                .isEmpty();
    }

    /** The point without which the others lie best on a line, if they then all hold. */
    private Optional<CalibrationLine.Point> outlier() {
        CalibrationLine.Point outlier = null;
        double best = 0;
        for (CalibrationLine.Point point : line.points()) {
            List<CalibrationLine.Point> others = new ArrayList<>(line.points());
            others.remove(point);
            CalibrationLine without = CalibrationLine.through(
                    "", others, CalibrationLine.Weight.INVERSE_SQUARE, settings.throughOrigin());
            if (others.size() >= ENOUGH_POINTS && without.misread().isEmpty() && without.r2() > best) {
                outlier = point;
                best = without.r2();
            }
        }
        return Optional.ofNullable(outlier);
    }

    /** Compares the slopes between the mean responses at the lowest, the middle and the two highest levels. */
    private boolean bends() {
        TreeMap<Double, Double> means = line.points().stream()
                .collect(Collectors.groupingBy(
                        CalibrationLine.Point::amount,
                        TreeMap::new,
                        Collectors.averagingDouble(CalibrationLine.Point::response)));
        List<Map.Entry<Double, Double>> levels = List.copyOf(means.entrySet());
        int last = levels.size() - 1;
        if (last < 3) {
            return false;
        }
        double low = slope(levels.get(0), levels.get(last / 2));
        double middle = slope(levels.get(last / 2), levels.get(last - 1));
        double high = slope(levels.get(last - 1), levels.get(last));
        boolean steady = (middle - low) * (high - middle) > 0 && Math.abs(middle / low - 1) > BEND / 5;
        return steady && low > 0 && high > 0 && Math.abs(high / low - 1) > BEND;
    }

    private static double slope(Map.Entry<Double, Double> from, Map.Entry<Double, Double> to) {
        return (to.getValue() - from.getValue()) / (to.getKey() - from.getKey());
    }
}
