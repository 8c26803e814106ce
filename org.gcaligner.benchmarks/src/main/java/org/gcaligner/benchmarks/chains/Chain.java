package org.gcaligner.benchmarks.chains;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.io.internal.steps.MatrixStep;

/** Runs random steps on a study, checks the areas after each, and at the end checks the matrix against amounts that it works out itself. */
final class Chain {
    private static final double ROUNDING = 1e-5;
    /** The area of all peaks of a run that may be too small to have been picked. */
    private static final double SPECKS = 400;

    final List<String> faults = new ArrayList<>();
    /** Each sample's amounts, sorted, since two features at one time may stand in either order. Empty if the matrix was refused. */
    final Map<Integer, double[]> rows = new TreeMap<>();

    private final ChainStudy study;
    private Alignment alignment;
    /** By sample, as it was when last seen. A standard that is removed later still counts. */
    private Map<String, Double> standardAreas = Map.of();
    /** The features that the last quantifier gave the factor, under their present names. */
    private final Set<String> factored = new HashSet<>();

    private final Set<String> changesSinceQuantifying = new HashSet<>();
    private boolean quantified;

    Chain(ChainStudy study, List<Link> links) throws IOException {
        this.study = study;
        alignment = study.aligned();
        for (Link link : links) {
            take(link);
        }
        checkMatrix();
    }

    static List<Link> draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Link> links = new ArrayList<>();
        for (int count = 2 + random.nextInt(5); count > 0; count--) {
            Link.Kind kind = random.nextInt(5) == 0
                    ? Link.Kind.EDIT
                    : List.of(Link.Kind.values()).get(random.nextInt(Link.Kind.values().length));
            links.add(new Link(kind, random.nextLong(), random.nextBoolean()));
        }
        Link.Kind quantify = random.nextBoolean() ? Link.Kind.QUANTIFY : Link.Kind.QUANTIFY_WITH_FACTOR;
        links.add(random.nextInt(links.size() + 1), new Link(quantify, 0, random.nextBoolean()));
        return links;
    }

    private void take(Link link) throws IOException {
        Link.Done done;
        try {
            done = link.apply(alignment, study);
        } catch (BadInputException refusal) {
            // A user who is refused goes on without that step.
            return;
        }
        Alignment next = link.throughFile() ? Link.writtenAndRead(done.alignment()) : done.alignment();
        checkAreas(link.kind(), done.alignment(), done.removed());
        switch (link.kind()) {
            case QUANTIFY, QUANTIFY_WITH_FACTOR -> {
                quantified = true;
                changesSinceQuantifying.clear();
                factored.clear();
                factored.addAll(link.kind() == Link.Kind.QUANTIFY ? Set.of() : Set.of(ChainStudy.FACTORED));
            }
            case SUBTRACT -> changesSinceQuantifying.add(Step.FILTER.change);
            case EDIT, FILL, REFIT -> {
                changesSinceQuantifying.add(Step.valueOf(link.kind().name()).change);
                followRenaming(next);
            }
            default -> {}
        }
        alignment = next;
        for (int feature = 0; feature < alignment.features().size(); feature++) {
            if (alignment.features().get(feature).flags().contains(Feature.Flag.STANDARD)) {
                standardAreas = areasOf(alignment, feature);
            }
        }
    }

    private void followRenaming(Alignment next) {
        for (int feature = 0; feature < alignment.features().size(); feature++) {
            boolean renamed = factored.contains(
                            alignment.features().get(feature).name())
                    && next.find(alignment.features().get(feature).name()).isEmpty();
            for (int other = 0; renamed && other < next.features().size(); other++) {
                if (areasOf(next, other).equals(areasOf(alignment, feature))) {
                    factored.add(next.features().get(other).name());
                }
            }
        }
    }

    /** Summed here from the peaks, and not taken from the product's own sums. */
    private static Map<String, Double> areasOf(Alignment alignment, int feature) {
        Map<String, Double> areas = new HashMap<>();
        for (AlignedSample sample : alignment.samples()) {
            for (AlignedPeak peak : sample.peaks()) {
                if (peak.feature() == feature) {
                    areas.merge(sample.name(), peak.peak().area(), Double::sum);
                }
            }
        }
        return areas;
    }

    private static Map<String, Double> totals(Alignment alignment, Set<String> without) {
        Map<String, Double> totals = new HashMap<>();
        for (AlignedSample sample : alignment.samples()) {
            totals.put(sample.name(), 0.0);
            for (AlignedPeak peak : sample.peaks()) {
                if (!peak.assigned()
                        || !without.contains(
                                alignment.features().get(peak.feature()).name())) {
                    totals.merge(sample.name(), peak.peak().area(), Double::sum);
                }
            }
        }
        return totals;
    }

    /** A sample's area changes only by the features that a step lists as removed, by the blank, or by what the runs hold. */
    private void checkAreas(Link.Kind kind, Alignment next, Set<String> removed) {
        Map<String, Double> before = totals(alignment, removed);
        double blank =
                kind == Link.Kind.SUBTRACT ? before.getOrDefault(study.names().get(0), 0.0) : 0;
        boolean fromRuns = kind == Link.Kind.REFIT || kind == Link.Kind.FILL;
        if (fromRuns && next.features().size() > alignment.features().size()) {
            faults.add(kind + " added a compound that the runs do not hold");
        }
        totals(next, Set.of()).forEach((sample, total) -> {
            double expected = before.getOrDefault(sample, 0.0);
            double slack = expected * ROUNDING;
            boolean openGain = fromRuns
                    && (total < expected + SPECKS
                            || next.warnings().size() > alignment.warnings().size());
            if (total < expected - blank - slack || (total > expected + slack && !openGain)) {
                faults.add(kind + " turned the area " + expected + " of " + sample + " into " + total);
            }
        });
    }

    private void checkMatrix() {
        FeatureMatrix matrix;
        try {
            matrix = FeatureMatrix.of(
                    alignment,
                    MatrixOptions.of(
                            MatrixStep.bestValues(alignment, MatrixOptions.DEFAULT.scale()),
                            MatrixOptions.Absent.ZERO));
        } catch (BadInputException refusal) {
            if (changesSinceQuantifying.stream().noneMatch(String.valueOf(refusal.getMessage())::contains)) {
                faults.add("The refusal names no step: " + refusal.getMessage());
            }
            return;
        }
        for (int sample = 0; sample < matrix.samples().size(); sample++) {
            String name = matrix.samples().get(sample);
            rows.put(
                    study.names().indexOf(name),
                    quantified ? Arrays.stream(matrix.row(sample)).sorted().toArray() : new double[0]);
            for (int column = 0; quantified && column < matrix.features().size(); column++) {
                checkAmount(name, matrix.features().get(column), matrix.row(sample)[column], matrix.warnings());
            }
        }
    }

    private void checkAmount(String sample, String feature, double amount, List<String> warnings) {
        double area = areasOf(alignment, alignment.find(feature).orElseThrow()).getOrDefault(sample, 0.0);
        double expected = area == 0 ? 0 : area * Link.STANDARD_AMOUNT / standardAreas.getOrDefault(sample, Double.NaN);
        expected /= factored.contains(feature) ? Link.FACTOR : 1;
        boolean openlyMissing = Double.isNaN(amount) && !standardAreas.containsKey(sample) && !warnings.isEmpty();
        if (!openlyMissing && !(Math.abs(amount - expected) <= ROUNDING * expected)) {
            faults.add(feature + " in " + sample + " is " + amount + " and not " + expected);
        }
    }
}
