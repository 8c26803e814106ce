package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.core.internal.MainAxes;

/** Finds the units of a design, such as colonies and individuals, and for each term those that it was applied to. */
final class Nesting {
    /** A term counts as varying between units too, and not just by their gaps, if this share of its variation lies between them. */
    private static final double BETWEEN = 0.25;

    /** The model's terms, with each nested one moved behind those that it is nested in. */
    final List<Term> terms;
    /** The largest first. */
    final List<Units> units = new ArrayList<>();

    private final Set<Term> nested = new HashSet<>();
    private final Map<Term, Units> cells = new HashMap<>();
    private final Units samples;
    private final Units together;

    Nesting(List<Term> model, Optional<Units> individuals) {
        model.forEach(term -> cells.put(term, term.cells()));
        samples = Units.single(cells(model.get(0)).samples());
        together = Units.together(samples.count());
        terms = new ArrayList<>(model);
        for (Term term : model) {
            List<Term> outer = mayBeUnits(term, model) ? outerTerms(term) : List.of();
            if (!outer.isEmpty()) {
                nested.add(term);
                addUnits(cells(term));
                int place = Math.max(terms.indexOf(term), terms.indexOf(outer.get(outer.size() - 1)));
                terms.remove(term);
                terms.add(place, term);
            }
        }
        // Individuals that the model nests in something are those of the nested term.
        individuals
                .filter(own -> nested.stream().noneMatch(term -> namesInner(term, own.name)))
                .ifPresent(this::addUnits);
        units.sort(Comparator.comparingInt(Units::count));
    }

    private boolean namesInner(Term term, String column) {
        return term.variables().stream()
                .anyMatch(variable -> variable.name().equals(column) && !terms.contains(new Term(List.of(variable))));
    }

    /** A factor, or as in R an interaction with a factor that is no term by itself: a + a:b nests b in a. */
    private static boolean mayBeUnits(Term term, List<Term> model) {
        boolean lacksMainEffect =
                term.variables().stream().anyMatch(variable -> !model.contains(new Term(List.of(variable))));
        return term.variables().stream().allMatch(Variable::factor) && (term.isFactor() || lacksMainEffect);
    }

    private void addUnits(Units more) {
        if (units.stream().noneMatch(more::isSameAs)) {
            units.add(more);
        }
    }

    Units cells(Term term) {
        return Objects.requireNonNull(cells.get(term));
    }

    /** Those that it is nested in. */
    List<Term> outerTerms(Term term) {
        return terms.stream()
                .filter(other -> cells(term).isNestedIn(cells(other)))
                .toList();
    }

    boolean isNested(Term term) {
        return nested.contains(term);
    }

    /** The largest units within which a term does not vary, or else the samples. */
    Units unitsOf(Term term) {
        return units.stream()
                .filter(own -> own.isNestedIn(cells(term)) || (own.isSameAs(cells(term)) && !standsFor(term, own)))
                .findFirst()
                .orElse(samples);
    }

    /** Whether the term is these very units, and not something that each of them got alone. */
    private boolean standsFor(Term term, Units own) {
        return isNested(term) || term.name().equals(own.name);
    }

    /** The smallest units that hold the given ones and within which a term varies, or else all samples together. */
    Units blocksOf(Term term, Units points) {
        Units blocks = together;
        for (Units own : units) {
            if (points.isNestedIn(own) && !own.liesIn(cells(term))) {
                blocks = own;
            }
        }
        return blocks;
    }

    /** The terms that a term is tested after. Units within it are none of them, since they would leave nothing of it. */
    List<Term> before(Term term, Design.By by) {
        List<Term> before = new ArrayList<>(by == Design.By.TERMS ? terms.subList(0, terms.indexOf(term)) : terms);
        before.removeIf(
                other -> other.equals(term) || (isNested(other) && cells(other).isNestedIn(cells(term))));
        return before;
    }

    /** Whether a term that varies within units also differs between them, as a rank does that few animals change. */
    boolean variesBetween(Term term, Units own) {
        List<double[]> axes = term.basisAfter(
                Term.basis(terms.stream().filter(other -> other.isPartOf(term)).toList()));
        double within = 0;
        for (double[] axis : axes) {
            double[] centred = own.centred(axis);
            within += MainAxes.dot(centred, centred);
        }
        return !isNested(term) && within < (1 - BETWEEN) * axes.size();
    }
}
