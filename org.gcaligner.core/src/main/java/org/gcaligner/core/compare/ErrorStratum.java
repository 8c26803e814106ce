package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Cholesky;
import org.gcaligner.core.internal.MainAxes;

/**
 * The units against which some terms are tested, as with Error() in R's aov. Each unit becomes one point: the mean of its samples, adjusted for the terms within it. The means of larger units, the blocks, are taken out, and the points are shuffled within those.
 */
final class ErrorStratum {
    final Units units;
    final Units blocks;
    final int residualFreedom;
    final Permutations permutations;

    private final Units blockOfPoint;
    /** Those that differ between the points. */
    private final List<Term> terms = new ArrayList<>();

    private final List<double[]> model;
    /** Axes of the terms within the units. Each is followed by what it adds to the units' means. */
    private final List<double[]> adjustments = new ArrayList<>();

    /** Takes each sample's stratum, which the user chose. */
    ErrorStratum(Nesting nesting, Units units, Units blocks, List<String> strata, Comparison.Settings settings) {
        this.units = units;
        this.blocks = blocks;
        blockOfPoint = blocks.ofUnits(units);
        for (Term term : nesting.terms) {
            Units cells = nesting.cells(term);
            boolean isOwnOrSmaller = !isOfSamples()
                    && cells.liesIn(units)
                    && (nesting.isNested(term) || term.name().equals(units.name));
            if (isOwnOrSmaller) {
                continue;
            }
            if (units.liesIn(cells) || nesting.variesBetween(term, units)) {
                terms.add(term);
            } else if (term.variables().stream().noneMatch(variable -> units.liesIn(variable.units()))) {
                term.columns().forEach(this::adjustFor);
            }
        }
        model = axesOf(terms);
        residualFreedom = units.count() - blocks.count() - model.size();
        Units chosen = new Units("", strata);
        Units within = (units.liesIn(chosen) ? blocks.crossed(chosen) : blocks).ofUnits(units);
        permutations = new Permutations(
                IntStream.range(0, units.count())
                        .mapToObj(point -> Integer.toString(within.of(point)))
                        .toList(),
                units.members.stream().map(this::rowOfDesign).toList(),
                settings.permutations(),
                settings.seed());
    }

    private boolean isOfSamples() {
        return units.count() == units.samples();
    }

    private String rowOfDesign(int[] members) {
        List<List<String>> row = new ArrayList<>();
        for (Term term : terms) {
            List<String> cells =
                    Arrays.stream(members).mapToObj(term::cell).sorted().toList();
            row.add(Set.copyOf(cells).size() == 1 ? cells.subList(0, 1) : cells);
        }
        return row.toString();
    }

    private void adjustFor(double[] column) {
        double[] both = Arrays.copyOf(units.centred(column), column.length + units.count());
        System.arraycopy(units.means(column), 0, both, column.length, units.count());
        Axes.extend(adjustments, both, column.length, Math.sqrt(MainAxes.dot(column, column)));
    }

    private List<double[]> axesOf(List<Term> chosen) {
        List<double[]> axes = new ArrayList<>();
        for (Term term : terms) {
            if (chosen.contains(term)) {
                axes.addAll(axesAfter(axes, term));
            }
        }
        return axes;
    }

    private List<double[]> axesAfter(List<double[]> earlier, Term term) {
        return Axes.after(
                blockOfPoint, earlier, term.columns().stream().map(units::means).toList());
    }

    /** Of what a term adds to those before it, with a value per point. */
    List<double[]> axes(Term term, List<Term> before) {
        return axesAfter(axesOf(before), term);
    }

    /** The same with a value per sample, so that R2 is a share of the whole variation. */
    List<double[]> sampleAxes(List<double[]> axes, List<Term> before) {
        return isOfSamples()
                ? axes
                : Axes.after(
                        blocks,
                        Axes.after(blocks, List.of(), Term.basis(before)),
                        axes.stream().map(units::spread).toList());
    }

    private double[] points(double[] values) {
        double[] points = units.means(values);
        for (double[] adjustment : adjustments) {
            double effect = Cholesky.dot(adjustment, values, 0, values.length);
            Arrays.setAll(points, point -> points[point] - effect * adjustment[values.length + point]);
        }
        return blockOfPoint.centred(points);
    }

    /** Per term, given by its axes, and per response. */
    List<List<Permanova.Outcome>> test(List<List<double[]>> tested, Responses samples, Progress progress) {
        Responses points = isOfSamples() && blocks.count() == 1 ? samples : samples.combined(this::points);
        return new Permanova(model, tested, residualFreedom, permutations).test(points, progress);
    }
}
