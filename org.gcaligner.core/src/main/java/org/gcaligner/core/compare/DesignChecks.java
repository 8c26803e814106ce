package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;

/** Explains, in plain words, what a design cannot tell. */
final class DesignChecks {
    /** Two terms overlap when the one accounts for this share of the other. */
    private static final double OVERLAP = 0.01;

    private static final double SIGNIFICANT = 0.05;
    /** Samples to a cell, on average. */
    private static final double REPEATED = 1.5;

    private DesignChecks() {}

    static List<String> warnings(Nesting nesting, List<TermTest> tests, Design.By by) {
        List<String> warnings = new ArrayList<>();
        for (TermTest test : tests) {
            limit(nesting, test, by).ifPresent(warnings::add);
            if (!test.isSecond()
                    && test.stratum().blocks.count() > 1
                    && !test.axes().isEmpty()) {
                warnOfBlocks(test, tests, warnings);
            }
        }
        List<Term> mains = nesting.terms.stream()
                .filter(term -> term.variables().size() == 1 && !nesting.isNested(term))
                .toList();
        List<String> overlapping = new ArrayList<>();
        for (int i = 0; i < mains.size(); i++) {
            for (Term second : mains.subList(i + 1, mains.size())) {
                Term first = mains.get(i);
                if (shareAStratum(first, second, tests) && overlap(first, second) > OVERLAP) {
                    overlapping.add("'" + first.name() + "' and '" + second.name() + "'");
                }
                // Whoever asks for their interaction has crossed them on purpose.
                if (nesting.terms.stream().noneMatch(term -> first.isPartOf(term) && second.isPartOf(term))) {
                    warnOfNumberedUnits(first, second, warnings);
                    warnOfNumberedUnits(second, first, warnings);
                }
            }
        }
        if (!overlapping.isEmpty()) {
            warnings.add("The design is unbalanced: " + Text.some(overlapping)
                    + " go partly together, so some of the variation could be due to either. "
                    + (by == Design.By.TERMS
                            ? "It is credited to the term that comes first. Put the term of interest last, or test each after all others "
                                    + Setting.TERM_ORDER + "."
                            : "It is credited to neither."));
        }
        List<String> untested = nesting.terms.stream()
                .map(Term::name)
                .filter(name -> tests.stream().noneMatch(test -> test.name().equals(name)))
                .toList();
        if (!untested.isEmpty()) {
            warnings.add("These terms are not tested by margin, because an interaction holds them: "
                    + Text.some(untested) + ". To test them, leave the interaction out, or test in order "
                    + Setting.TERM_ORDER + ".");
        }
        return warnings;
    }

    private static boolean shareAStratum(Term first, Term second, List<TermTest> tests) {
        Function<Term, List<ErrorStratum>> strata = term -> tests.stream()
                .filter(test -> test.term().equals(term))
                .map(TermTest::stratum)
                .toList();
        return strata.apply(first).isEmpty()
                || strata.apply(second).isEmpty()
                || !Collections.disjoint(strata.apply(first), strata.apply(second));
    }

    /** Why a test cannot be made, or not in full. */
    private static Optional<String> limit(Nesting nesting, TermTest test, Design.By by) {
        String name = "'" + test.name() + "'";
        String others = by == Design.By.TERMS ? "the terms before it" : "the other terms";
        if (test.axes().isEmpty()) {
            return Optional.of(
                    name + " is confounded with " + others
                            + ": once they are known, so is it, and nothing is left to test. Only further samples can tell them apart.");
        }
        if (test.stratum().residualFreedom < 1) {
            return Optional.of(
                    name
                            + " cannot be tested, because no independent repetition is left to test it against. It takes more units, such as several colonies for each treatment.");
        }
        if (test.leastP() > SIGNIFICANT) {
            return Optional.of("There are too few ways to shuffle " + name
                    + " for its p to reach 0.05, however large its effect. That takes more independent samples, other strata, or more permutations "
                    + Setting.PERMUTATIONS + ".");
        }
        if (!test.isSecond()
                && !nesting.isNested(test.term())
                && test.axes().size() < test.term().fullFreedom()) {
            return Optional.of(name + " has " + test.axes().size() + " of its "
                    + test.term().fullFreedom()
                    + " degrees of freedom, because some combinations of levels have no sample, or it goes with "
                    + others + ". Only the rest is tested.");
        }
        return Optional.empty();
    }

    private static void warnOfBlocks(TermTest test, List<TermTest> tests, List<String> warnings) {
        Units blocks = test.stratum().blocks;
        if (2 * test.informativeBlocks() < blocks.count()) {
            String second = tests.stream()
                    .filter(other -> other.isSecond() && other.term().equals(test.term()))
                    .map(other -> " The row '" + other.name() + "' compares all of them.")
                    .findFirst()
                    .orElse("");
            warnings.add("The test of '" + test.name() + "' rests on only " + test.informativeBlocks() + " of the "
                    + blocks.count() + " units of '" + blocks.name
                    + "', because it does not change within the others. It says little about units in general."
                    + second);
        } else if (test.term().isFactor()
                && hasRepetitions(blocks, test.term().cells())
                && !blocks.name.contains(":")) {
            warnings.add(sameUnits(blocks.name, test.name()));
        }
    }

    private static void warnOfNumberedUnits(Term inner, Term outer, List<String> warnings) {
        if (inner.isFactor()
                && outer.isFactor()
                && inner.variables().get(0).isNumberedUnit()
                && hasRepetitions(inner.cells(), outer.cells())) {
            warnings.add(sameUnits(inner.name(), outer.name()));
        }
    }

    /** Whether most units recur in several levels, with several samples in each: so it also looks when each level numbers its own units. */
    private static boolean hasRepetitions(Units units, Units levels) {
        return 2 * units.dividedBy(levels) > units.count()
                && units.samples() > REPEATED * units.crossed(levels).count();
    }

    private static String sameUnits(String inner, String outer) {
        return "A '" + inner + "' with the same label was taken to be the same in every '" + outer + "'. If each '"
                + outer + "' has its own, the test of '" + outer + "' is wrong. Then nest them, as in \"" + outer + "/"
                + inner + "\" " + Setting.NESTED + ".";
    }

    /** The mean of their squared canonical correlations. */
    private static double overlap(Term first, Term second) {
        List<double[]> own = first.basisAfter(List.of());
        List<double[]> other = second.basisAfter(List.of());
        return Axes.overlap(own, other) / Math.min(own.size(), other.size());
    }
}
