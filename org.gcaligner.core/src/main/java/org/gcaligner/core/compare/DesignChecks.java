package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.MainAxes;

/** Explains, in plain words, what a design cannot tell. */
final class DesignChecks {
    /** Two terms overlap when the one accounts for this share of the other. */
    private static final double OVERLAP = 0.01;

    private DesignChecks() {}

    static List<String> warnings(List<Term> terms, List<Term> tested, List<List<double[]>> bases, Design.By by) {
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < tested.size(); i++) {
            Term term = tested.get(i);
            String others = by == Design.By.TERMS ? "the terms before it" : "the other terms";
            if (bases.get(i).isEmpty()) {
                warnings.add(
                        "'" + term.name() + "' is confounded with " + others
                                + ": once they are known, so is it, and nothing is left to test. Only further samples can tell them apart. If it is a property of whole colonies or individuals, name those as individuals and not as a term.");
            } else if (bases.get(i).size() < term.fullFreedom()) {
                warnings.add("'" + term.name() + "' has " + bases.get(i).size() + " of its " + term.fullFreedom()
                        + " degrees of freedom, because some combinations of levels have no sample, or it is nested in "
                        + others + ". Only the rest is tested.");
            }
        }
        List<Term> mains =
                terms.stream().filter(term -> term.variables().size() == 1).toList();
        List<String> overlapping = IntStream.range(0, mains.size())
                .boxed()
                .flatMap(first -> mains.stream()
                        .skip(first + 1L)
                        .filter(second -> overlap(mains.get(first), second) > OVERLAP)
                        .map(second -> "'" + mains.get(first).name() + "' and '" + second.name() + "'"))
                .toList();
        if (!overlapping.isEmpty()) {
            warnings.add("The design is unbalanced: " + Text.some(overlapping)
                    + " go partly together, so some of the variation could be due to either. "
                    + (by == Design.By.TERMS
                            ? "It is credited to the term that comes first. Put the term of interest last, or test each after all others "
                                    + Setting.TERM_ORDER + "."
                            : "It is credited to neither."));
        }
        if (tested.size() < terms.size()) {
            warnings.add("Not tested by margin, because an interaction holds them: "
                    + Text.some(terms.stream()
                            .filter(term -> !tested.contains(term))
                            .map(Term::name)
                            .toList()) + ". To test them, leave the interaction out, or test in order "
                    + Setting.TERM_ORDER + ".");
        }
        return warnings;
    }

    /** The mean of their squared canonical correlations. */
    private static double overlap(Term first, Term second) {
        List<double[]> own = first.basisAfter(List.of());
        List<double[]> other = second.basisAfter(List.of());
        return own.stream()
                        .flatMapToDouble(axis ->
                                other.stream().mapToDouble(next -> Math.pow(MainAxes.dot(axis, next), 2)))
                        .sum()
                / Math.min(own.size(), other.size());
    }
}
