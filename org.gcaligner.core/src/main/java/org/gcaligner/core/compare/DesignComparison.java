package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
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
    private final Nesting nesting;
    private final List<TermTest> tested;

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
        Optional<Units> individuals = Optional.of(design.individual())
                .filter(name -> !name.isEmpty())
                .map(name -> new Units(name, column.apply(name)));
        List<Term> terms = design.formula().terms().stream()
                .map(term -> new Term(term.stream()
                        .map(name -> variables.get(names.indexOf(name)))
                        .toList()))
                .toList();
        if (Term.basis(terms).size() + 1 >= kept.length) {
            throw new BadInputException("The model has as many unknowns as there are samples (" + kept.length
                    + "), so nothing is left to test against. Leave out an interaction or a factor with many levels "
                    + Setting.MODEL + ".");
        }
        Profiles profiles = all.only(kept);
        nesting = new Nesting(terms, individuals);
        tested = TermTest.of(nesting, design.by(), profiles.strata(), settings);
        warnings.addAll(DesignChecks.warnings(nesting, tested, design.by()));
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
        for (TermTest test : tested) {
            if (hasPairs(test) && !nesting.isNested(test.term())) {
                DetectionCheck.warning(comparison.profiles(), test.term().cells())
                        .ifPresent(comparison::warn);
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

    /** How each column was taken, and what each term is tested against. */
    public String summary() {
        StringBuilder summary = new StringBuilder(
                "Took " + variables.stream().map(Variable::described).collect(Collectors.joining(", ")) + ".");
        for (Term term : nesting.terms) {
            if (nesting.isNested(term)) {
                List<String> outer = nesting.outerTerms(term).stream()
                        .map(other -> "'" + other.name() + "'")
                        .toList();
                summary.append(" The " + nesting.cells(term).count() + " units of '" + term.name() + "' are nested in "
                        + String.join(" and ", outer) + ".");
            }
        }
        tested.forEach(test -> summary.append(test.described()));
        return summary.toString();
    }

    /** Per test and response. The tests of one stratum share their permutations. */
    private List<List<Permanova.Outcome>> outcomes(Responses responses, Progress progress) {
        List<ErrorStratum> strata =
                tested.stream().map(TermTest::stratum).distinct().toList();
        List<List<Permanova.Outcome>> outcomes = new ArrayList<>(Collections.nCopies(tested.size(), List.of()));
        for (ErrorStratum stratum : strata) {
            List<TermTest> own = tested.stream()
                    .filter(test -> test.stratum().equals(stratum))
                    .toList();
            List<List<Permanova.Outcome>> results = stratum.test(
                    own.stream().map(TermTest::axes).toList(),
                    responses,
                    progress.step(strata.indexOf(stratum), strata.size()));
            for (int i = 0; i < own.size(); i++) {
                outcomes.set(
                        tested.indexOf(own.get(i)),
                        withShares(results.get(i), responses.shares(own.get(i).sampleAxes())));
            }
        }
        return outcomes;
    }

    private static List<Permanova.Outcome> withShares(List<Permanova.Outcome> outcomes, double[] shares) {
        List<Permanova.Outcome> shared = new ArrayList<>();
        for (Permanova.Outcome outcome : outcomes) {
            shared.add(
                    Double.isNaN(outcome.p())
                            ? outcome
                            : new Permanova.Outcome(outcome.f(), shares[shared.size()], outcome.p()));
        }
        return shared;
    }

    private static boolean hasPairs(TermTest test) {
        return test.term().isFactor()
                && !test.isSecond()
                && test.term().variables().get(0).levels() <= MOST_LEVELS;
    }

    /** A row per term, then a second one for those that vary both within and between units, and then the dispersion of each factor, which takes independent samples. */
    public List<GroupTest> tests(Progress progress) {
        List<List<Permanova.Outcome>> outcomes =
                outcomes(DistanceResponses.of(comparison.distances), progress.part(0, 0.9));
        List<GroupTest> rows = new ArrayList<>();
        for (TermTest test : tested) {
            Permanova.Outcome outcome = outcomes.get(rows.size()).get(0);
            rows.add(new GroupTest(
                    test.name(),
                    outcome.f(),
                    outcome.r2(),
                    outcome.p(),
                    test.axes().size(),
                    test.stratum().residualFreedom,
                    outcome.p()));
        }
        for (int i = 0; i < tested.size() && nesting.units.isEmpty(); i++) {
            TermTest test = tested.get(i);
            if (hasPairs(test)) {
                GroupTest dispersion = comparison.dispersion(
                        "dispersion of " + test.name(),
                        test.term().variables().get(0).cells(),
                        progress.part(0.9, 1).step(i, tested.size()));
                rows.add(dispersion);
                if (dispersion.p() <= SIGNIFICANT && rows.get(i).p() <= SIGNIFICANT) {
                    comparison.warn(
                            "The levels of '" + test.name()
                                    + "' differ in their dispersion, which alone can make its test significant. Check in the ordination that they also lie apart.");
                }
            }
        }
        return rows;
    }

    /** Each feature's test for each term, against the same units and by the same permutations. */
    public List<TermFeatures> features(Progress progress) {
        List<List<Permanova.Outcome>> outcomes =
                outcomes(new FeatureResponses(comparison.prepared), progress.part(0, 0.7));
        List<TermFeatures> features = new ArrayList<>();
        for (TermTest test : tested) {
            List<String> levels = IntStream.range(0, comparison.distances.length)
                    .mapToObj(sample -> test.term().cell(sample).replace("\n", ", "))
                    .toList();
            Progress part = progress.part(0.7, 1).step(features.size(), tested.size());
            features.add(new TermFeatures(
                    test.name(),
                    levels,
                    FeatureEffect.of(comparison.profiles().features(), outcomes.get(features.size())),
                    hasPairs(test) ? comparison.contributions(levels, part) : List.of()));
        }
        return features;
    }
}
