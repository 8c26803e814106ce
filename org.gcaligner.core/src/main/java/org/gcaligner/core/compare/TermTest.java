package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;

/**
 * One row of a design's table of tests.
 *
 * @param axes of the term among the stratum's points
 * @param sampleAxes of the term among the samples
 */
record TermTest(String name, Term term, ErrorStratum stratum, List<double[]> axes, List<double[]> sampleAxes) {
    /** So many shuffles show whether most leave a term as it is. */
    private static final int TRIED = 200;
    /** A term with more axes has arrangements enough. */
    private static final int MOST_AXES = 12;

    /** A test for each term, and after those a second one for each term that varies both within and between units. */
    static List<TermTest> of(Nesting nesting, Design.By by, List<String> strata, Comparison.Settings settings) {
        Map<List<Units>, ErrorStratum> known = new HashMap<>();
        BiFunction<Term, Units, ErrorStratum> stratumOf = (term, units) -> known.computeIfAbsent(
                List.of(units, nesting.blocksOf(term, units)),
                key -> new ErrorStratum(nesting, units, key.get(1), strata, settings));
        List<TermTest> tests = new ArrayList<>();
        List<TermTest> seconds = new ArrayList<>();
        for (Term term : nesting.terms) {
            if (by == Design.By.MARGIN
                    && nesting.terms.stream().anyMatch(other -> term.isPartOf(other) && !nesting.isNested(other))) {
                continue;
            }
            ErrorStratum stratum = stratumOf.apply(term, nesting.unitsOf(term));
            tests.add(in(stratum, term.name(), term, nesting.before(term, by)));
            if (stratum.blocks.count() > 1 && nesting.variesBetween(term, stratum.blocks)) {
                seconds.add(in(
                        stratumOf.apply(term, stratum.blocks),
                        term.name() + " between " + stratum.blocks.name,
                        term,
                        nesting.before(term, by)));
            }
        }
        seconds.stream().filter(test -> !test.axes.isEmpty()).forEach(tests::add);
        return tests;
    }

    private static TermTest in(ErrorStratum stratum, String name, Term term, List<Term> before) {
        List<double[]> axes = stratum.axes(term, before);
        return new TermTest(name, term, stratum, axes, stratum.sampleAxes(axes, before));
    }

    boolean isSecond() {
        return !name.equals(term.name());
    }

    /** How many blocks say something about the term. */
    int informativeBlocks() {
        Units blocks = stratum.blocks;
        // An interaction says something only where each of its columns that can vary does so.
        int fewest = blocks.count();
        for (Variable variable : term.variables()) {
            int divided = blocks.dividedBy(variable.units());
            fewest = divided > 0 ? Math.min(fewest, divided) : fewest;
        }
        return fewest;
    }

    /** The smallest p that any data could give. An order that leaves the term's axes where they are ties with the observed one. */
    double leastP() {
        Permutations permutations = stratum.permutations;
        int tried = axes.size() > MOST_AXES
                ? 0
                : permutations.isExact() ? permutations.count() : Math.min(TRIED, permutations.count());
        int ties = 0;
        for (int number = 0; number < tried; number++) {
            int[] order = permutations.order(number);
            ties += Axes.overlap(
                                    axes,
                                    axes.stream()
                                            .map(axis -> Stats.pick(axis, order))
                                            .toList())
                            > axes.size() - 1e-9
                    ? 1
                    : 0;
        }
        return Math.max(permutations.p(0), (double) ties / Math.max(1, tried));
    }

    /** What it is tested against, in a sentence; empty for independent samples. */
    String described() {
        Units units = stratum.units;
        String between = units.name.isEmpty() ? "" : " between the " + units.count() + " units of '" + units.name + "'";
        String within = stratum.blocks.count() == 1
                ? ""
                : " within the " + Text.count(informativeBlocks(), "unit") + " of '" + stratum.blocks.name
                        + "' in which it varies";
        return between.isEmpty() && within.isEmpty()
                ? ""
                : " '" + term.name() + "' is " + (isSecond() ? "also " : "") + "tested" + between + within + ".";
    }
}
