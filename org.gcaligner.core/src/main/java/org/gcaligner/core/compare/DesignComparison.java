package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;

/** Tests several factors, covariates and interactions at once, as vegan's adonis2 does, also with repeated measures. */
public final class DesignComparison {
    /** A factor with more levels, such as the individuals, gets no test of dispersion and no pairs. */
    private static final int MOST_LEVELS = 12;

    private static final double SIGNIFICANT = 0.05;

    private final Comparison comparison;
    private final List<Variable> variables;
    private final List<Term> tested;
    private final List<double[]> model;
    private final List<List<double[]>> bases;
    private final List<String> individuals;
    private final List<Shuffles> shuffles = new ArrayList<>();

    /** Takes each column of the design, with a cell per sample that is empty where missing. Samples without a group get the levels of the first factor. */
    public DesignComparison(
            Profiles all,
            Design design,
            Map<String, List<String>> cells,
            Comparison.Settings settings,
            Transform transform,
            Progress progress) {
        List<String> warnings = new ArrayList<>();
        IntPredicate complete = sample ->
                cells.values().stream().noneMatch(column -> column.get(sample).isEmpty());
        List<String> lacking = all.samplesWhere(complete.negate());
        int[] kept = IntStream.range(0, all.samples().size()).filter(complete).toArray();
        if (!lacking.isEmpty()) {
            warnings.add("Left out for lack of a value that the model needs: " + Text.some(lacking)
                    + ". Give each all of " + String.join(", ", design.columns()) + " to compare it.");
        }
        if (kept.length < 3) {
            throw new BadInputException("Fewer than three samples have all of " + String.join(", ", design.columns())
                    + ". Check the metadata, and that they spell the samples as the matrix does.");
        }
        Function<String, List<String>> column = name -> Arrays.stream(kept)
                .mapToObj(Objects.requireNonNull(cells.get(name))::get)
                .toList();
        List<String> names = design.formula().columns();
        variables = names.stream()
                .map(name -> Variable.of(
                        name, column.apply(name), design.formula().factors().get(name), warnings))
                .toList();
        individuals = design.individual().isEmpty() ? List.of() : column.apply(design.individual());
        List<Term> terms = design.formula().terms().stream()
                .map(term -> new Term(term.stream()
                        .map(name -> variables.get(names.indexOf(name)))
                        .toList()))
                .toList();
        model = Term.basis(terms);
        if (model.size() + 1 >= kept.length) {
            throw new BadInputException("The model has as many unknowns as there are samples (" + kept.length
                    + "), so nothing is left to test against. Leave out an interaction or a factor with many levels "
                    + Setting.MODEL + ".");
        }
        boolean inOrder = design.by() == Design.By.TERMS;
        tested = terms.stream()
                .filter(term -> inOrder || terms.stream().noneMatch(term::isPartOf))
                .toList();
        bases = tested.stream()
                .map(term -> term.basisAfter(Term.basis(
                        inOrder
                                ? terms.subList(0, terms.indexOf(term))
                                : terms.stream()
                                        .filter(other -> !other.equals(term))
                                        .toList())))
                .toList();
        warnings.addAll(DesignChecks.warnings(terms, tested, bases, design.by()));
        Profiles profiles = all.only(kept);
        comparison = new Comparison(
                ProfileChecks.usableValues(
                        profiles.groups().stream().allMatch(String::isEmpty)
                                ? profiles.grouped(variables.stream()
                                        .filter(Variable::factor)
                                        .findFirst()
                                        .map(Variable::cells)
                                        .orElse(Collections.nCopies(kept.length, "all")))
                                : profiles,
                        settings.distance(),
                        transform,
                        warnings),
                settings,
                warnings,
                progress);
        chooseShuffles(settings);
    }

    private void chooseShuffles(Comparison.Settings settings) {
        List<String> strata = comparison.profiles().strata();
        List<String> rows = IntStream.range(0, strata.size())
                .mapToObj(new Term(variables)::cell)
                .toList();
        Shuffles free = Shuffles.within(strata, rows, settings, "");
        if (individuals.isEmpty()) {
            tested.forEach(term -> shuffles.add(free));
        } else {
            Collection<int[]> members = Permutations.members(individuals).values();
            Predicate<Variable> between = variable -> members.stream()
                    .allMatch(own -> Arrays.stream(own)
                                    .mapToObj(variable.cells()::get)
                                    .distinct()
                                    .count()
                            == 1);
            Term inner = new Term(variables.stream().filter(between.negate()).toList());
            Shuffles wholes = Shuffles.ofWholes(individuals, strata, rows, Comparator.comparing(inner::cell), settings);
            Shuffles within = Shuffles.within(
                    IntStream.range(0, strata.size())
                            .mapToObj(i -> individuals.get(i) + "\n" + strata.get(i))
                            .toList(),
                    rows,
                    settings,
                    "within individuals");
            // The individuals themselves stay what they are when they trade places.
            tested.forEach(term -> shuffles.add(
                    term.variables().stream().anyMatch(own -> own.cells().equals(individuals))
                            ? free
                            : term.variables().stream().allMatch(between) ? wholes : within));
            if (shuffles.contains(wholes)
                    && members.stream().map(own -> own.length).distinct().count() > 1) {
                comparison.warn(
                        "The individuals were not all measured equally often. Only those with as many measurements trade places, which can weaken the tests between them.");
            }
        }
        for (int i = 0; i < tested.size(); i++) {
            Term term = tested.get(i);
            Shuffles own = shuffles.get(i);
            // Orders that leave a term as it is tie with the observed one.
            long same = IntStream.range(0, own.permutations().count())
                    .mapToObj(own.orders())
                    .filter(order -> IntStream.range(0, order.length)
                            .allMatch(place -> term.variables().stream()
                                    .allMatch(variable -> variable.cells()
                                            .get(place)
                                            .equals(variable.cells().get(order[place])))))
                    .count();
            if (own.permutations().p(same) > SIGNIFICANT) {
                comparison.warn("There are too few ways to shuffle '" + term.name()
                        + "' for its p to reach 0.05, however large its effect. That takes more independent samples, other strata, or more permutations "
                        + Setting.PERMUTATIONS + ".");
            }
        }
    }

    /** For the distances, the ordination and the warnings. */
    public Comparison comparison() {
        return comparison;
    }

    /** The column that the samples' groups come from unless they had some, or empty if there is no factor. */
    public String firstFactor() {
        return variables.stream()
                .filter(Variable::factor)
                .map(Variable::name)
                .findFirst()
                .orElse("");
    }

    /** How each column was taken, and how each term is shuffled. */
    public String summary() {
        return "Took " + variables.stream().map(Variable::described).collect(Collectors.joining(", ")) + "."
                + IntStream.range(0, tested.size())
                        .filter(i -> !shuffles.get(i).told().isEmpty())
                        .mapToObj(i -> " '" + tested.get(i).name() + "' is shuffled "
                                + shuffles.get(i).told() + ".")
                        .collect(Collectors.joining());
    }

    /** Runs the terms that share their permutations together. */
    private <T> List<T> perTerm(BiFunction<Shuffles, Progress, List<T>> work, Progress progress) {
        List<Shuffles> kinds = shuffles.stream().distinct().toList();
        List<List<T>> results = IntStream.range(0, kinds.size())
                .mapToObj(kind -> work.apply(kinds.get(kind), progress.step(kind, kinds.size())))
                .toList();
        return IntStream.range(0, tested.size())
                .mapToObj(term -> results.get(kinds.indexOf(shuffles.get(term))).get(term))
                .toList();
    }

    private static boolean hasPairs(Term term) {
        return term.isFactor() && term.variables().get(0).levels() <= MOST_LEVELS;
    }

    /** A row per term, and then the dispersion of each factor, which takes independent samples. */
    public List<GroupTest> tests(Progress progress) {
        TermTests tests = new TermTests(model, bases, comparison.distances.length);
        List<TermTests.Outcome> outcomes =
                perTerm((own, part) -> tests.ofDistances(comparison.distances, own, part), progress.part(0, 0.9));
        List<GroupTest> rows = IntStream.range(0, tested.size())
                .mapToObj(i -> new GroupTest(
                        tested.get(i).name(),
                        outcomes.get(i).f(),
                        outcomes.get(i).r2(),
                        outcomes.get(i).p(),
                        bases.get(i).size(),
                        tests.residualFreedom,
                        outcomes.get(i).p()))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < tested.size() && individuals.isEmpty(); i++) {
            if (hasPairs(tested.get(i))) {
                GroupTest dispersion = comparison
                        .by(tested.get(i).variables().get(0).cells())
                        .dispersion(
                                "dispersion of " + tested.get(i).name(),
                                progress.part(0.9, 1).step(i, tested.size()));
                rows.add(dispersion);
                if (dispersion.p() <= SIGNIFICANT && outcomes.get(i).p() <= SIGNIFICANT) {
                    comparison.warn(
                            "The levels of '" + tested.get(i).name()
                                    + "' differ in their dispersion, which alone can make its test significant. Check in the ordination that they also lie apart.");
                }
            }
        }
        return rows;
    }

    /** Each feature's test for each term, by the term's own permutations. */
    public List<TermFeatures> features(Progress progress) {
        TermTests tests = new TermTests(model, bases, comparison.distances.length);
        List<List<TermTests.Outcome>> outcomes =
                perTerm((own, part) -> tests.ofFeatures(comparison.prepared, own, part), progress.part(0, 0.7));
        return IntStream.range(0, tested.size())
                .mapToObj(i -> {
                    List<String> levels = IntStream.range(0, comparison.distances.length)
                            .mapToObj(sample -> tested.get(i).cell(sample).replace("\n", ", "))
                            .toList();
                    return new TermFeatures(
                            tested.get(i).name(),
                            levels,
                            FeatureEffect.of(comparison.profiles().features(), outcomes.get(i)),
                            hasPairs(tested.get(i))
                                    ? comparison.contributions(
                                            levels, progress.part(0.7, 1).step(i, tested.size()))
                                    : List.of());
                })
                .toList();
    }
}
