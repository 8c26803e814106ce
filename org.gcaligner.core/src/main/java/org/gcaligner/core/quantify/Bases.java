package org.gcaligner.core.quantify;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.internal.DerivedValues;

/** Chooses what each feature is measured by: its own line or factor, a named compound's, its class's, or the standard's. */
final class Bases {
    /** Columns of the compound table. */
    static final String FACTOR = "factor";

    static final String LIKE = "like";
    static final String STANDARD = "standard";

    /** Whether any feature took the compound that stands in for the rest. */
    boolean likeWasNeeded;

    private final List<Feature> features;
    private final Compounds compounds;
    private final Standards standards;
    private final String like;
    private final boolean calibrated;

    /** By feature: the lines and factors that are its own. */
    private final Map<Integer, Basis> own = new TreeMap<>();

    private final Map<String, Basis> lenders = new HashMap<>();

    /** Takes the compound that stands in for all others, or empty text. */
    Bases(
            List<Feature> features,
            Compounds compounds,
            Standards standards,
            Map<Integer, CalibrationLine> lines,
            String like) {
        this.features = features;
        this.compounds = compounds;
        this.standards = standards;
        this.like = like;
        calibrated = !lines.isEmpty();
        for (int feature = 0; feature < features.size(); feature++) {
            CalibrationLine line = lines.get(feature);
            String factor = compounds.value(feature, FACTOR);
            if (line != null) {
                own.put(feature, new Basis(Basis.Kind.OWN_LINE, "own line", line.slope(), line, feature));
            } else if (!factor.isEmpty()) {
                own.put(
                        feature,
                        new Basis(Basis.Kind.OWN_FACTOR, "own factor", Double.parseDouble(factor), null, feature));
            }
        }
    }

    Basis of(int feature) {
        if (standards.isStandard(feature)) {
            return Basis.without(Basis.Kind.IS_STANDARD, DerivedValues.OF_STANDARD, feature);
        }
        Optional<Basis> listed = Optional.ofNullable(own.get(feature))
                .or(() -> borrowed(compounds.value(feature, LIKE)))
                .or(() -> ofClass(feature));
        likeWasNeeded |= listed.isEmpty();
        return listed.or(() -> borrowed(like)).orElseGet(() -> byStandard(feature));
    }

    /** Beside lines, a standard without an amount would give another unit. */
    private Basis byStandard(int feature) {
        Optional<Standard> standard = standards.of(feature).filter(found -> !calibrated || standards.hasAmount(found));
        if (standard.isEmpty()) {
            return Basis.without(Basis.Kind.NONE, "none", feature);
        }
        String which = standards.all.size() == 1 && standards.isMain(standard.get())
                ? ""
                : " " + features.get(standard.get().feature).name();
        return new Basis(Basis.Kind.STANDARD, DerivedValues.BY_STANDARD + which, 1, null, feature);
    }

    private Optional<Basis> borrowed(String name) {
        return name.isEmpty() ? Optional.empty() : Optional.of(lenders.computeIfAbsent(name, this::lender));
    }

    private Basis lender(String name) {
        for (int feature : compounds.named(name).toArray()) {
            Basis basis = own.get(feature);
            if (basis != null) {
                return basis.lentAs(Basis.Kind.LIKE, "like " + name);
            }
        }
        throw new BadInputException("Compounds are to be measured like '" + name
                + "', which is no feature with a line or a factor of its own. Name one that has "
                + Setting.CALIBRATE_LIKE + ".");
    }

    /** The class's factor, or else the basis of its member that elutes nearest, since response changes along a series. */
    private Optional<Basis> ofClass(int feature) {
        String kind = compounds.value(feature, Compounds.CLASS);
        if (kind.isEmpty()) {
            return Optional.empty();
        }
        String factor = compounds.classValue(feature, FACTOR);
        if (!factor.isEmpty()) {
            return Optional.of(new Basis(Basis.Kind.CLASS, "class " + kind, Double.parseDouble(factor), null, feature));
        }
        double position = features.get(feature).position();
        return borrowed(compounds.classValue(feature, LIKE))
                .or(() -> own.values().stream()
                        .filter(basis ->
                                compounds.value(basis.source(), Compounds.CLASS).equals(kind))
                        .min(Comparator.comparingDouble(
                                basis -> Math.abs(features.get(basis.source()).position() - position)))
                        .map(basis -> basis.lentAs(
                                Basis.Kind.CLASS,
                                "class " + kind + ": "
                                        + features.get(basis.source()).name())));
    }
}
