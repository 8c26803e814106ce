package org.gcaligner.core.quantify;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.compounds.Compounds;
import org.jspecify.annotations.Nullable;

/** Chooses what each feature is measured by: its own line or factor, a named compound's, its class's, or the standard's. */
final class Bases {
    static final String FACTOR = "factor";
    static final String LIKE = "like";

    /** A line, or without one, the response per amount. The label says whose it is. */
    record Basis(String label, double factor, @Nullable CalibrationLine line) {
        static final Basis NONE = new Basis("none", Double.NaN, null);

        Basis as(String other) {
            return new Basis(other, factor, line);
        }

        double amountOf(double response) {
            return line == null ? response / factor : line.amountOf(response);
        }
    }

    private final List<Feature> features;
    private final Compounds compounds;
    private final Map<Integer, CalibrationLine> lines;
    private final String like;
    private final Basis last;

    /** Takes the compound that stands in for all others or empty text, and the basis that remains after that. */
    Bases(List<Feature> features, Compounds compounds, Map<Integer, CalibrationLine> lines, String like, Basis last) {
        this.features = features;
        this.compounds = compounds;
        this.lines = lines;
        this.like = like;
        this.last = last;
    }

    Basis of(int feature) {
        return own(feature)
                .or(() -> borrowed(compounds.value(feature, LIKE)))
                .or(() -> ofClass(feature))
                .or(() -> borrowed(like))
                .orElse(last);
    }

    private Optional<Basis> own(int feature) {
        return Optional.ofNullable(lines.get(feature))
                .map(line -> new Basis("own line", Double.NaN, line))
                .or(() -> factor("own factor", compounds.value(feature, FACTOR)));
    }

    private static Optional<Basis> factor(String label, String cell) {
        return cell.isEmpty() ? Optional.empty() : Optional.of(new Basis(label, Double.parseDouble(cell), null));
    }

    private Optional<Basis> borrowed(String name) {
        return name.isEmpty()
                ? Optional.empty()
                : Optional.of(compounds
                        .named(name)
                        .boxed()
                        .flatMap(feature -> own(feature).stream())
                        .findFirst()
                        .orElseThrow(() -> new BadInputException("Compounds are to be measured like '" + name
                                + "', which is no feature with a line or a factor of its own. Name one that has "
                                + Setting.CALIBRATE_LIKE + "."))
                        .as("like " + name));
    }

    /** The class's factor, or else the basis of its member that elutes nearest, since response changes along a series. */
    private Optional<Basis> ofClass(int feature) {
        String kind = compounds.value(feature, Compounds.CLASS);
        return kind.isEmpty()
                ? Optional.empty()
                : factor("class " + kind, compounds.classValue(feature, FACTOR))
                        .or(() -> borrowed(compounds.classValue(feature, LIKE)))
                        .or(() -> IntStream.range(0, features.size())
                                .filter(other -> own(other).isPresent()
                                        && compounds
                                                .value(other, Compounds.CLASS)
                                                .equals(kind))
                                .boxed()
                                .min(Comparator.comparingDouble(
                                        other -> Math.abs(features.get(other).position()
                                                - features.get(feature).position())))
                                .flatMap(other -> own(other)
                                        .map(basis -> basis.as("class " + kind + ": "
                                                + features.get(other).name()))));
    }
}
