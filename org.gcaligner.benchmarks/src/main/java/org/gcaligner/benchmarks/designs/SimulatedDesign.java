package org.gcaligner.benchmarks.designs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Design;
import org.gcaligner.core.compare.DesignComparison;
import org.gcaligner.core.compare.Distance;
import org.gcaligner.core.compare.Formula;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.core.compare.Transform;

/**
 * Colonies in treatments, ants in colonies, and each ant sampled on some days. The profiles are log-normal, with gaps, and closed to 100%.
 *
 * @param colonies in each treatment
 * @param missing the share of the samples that are lost
 */
public record SimulatedDesign(List<Integer> colonies, int fewestAnts, int mostAnts, int days, double missing) {
    private static final int COMPOUNDS = 20;
    private static final int PERMUTATIONS = 199;
    /** Standard deviations of the logarithms. */
    private static final double OF_COLONY = 0.3;

    private static final double OF_ANT = 0.3;
    private static final double OF_DAY = 0.5;
    private static final double OF_SAMPLE = 0.2;

    /** Any other term of a study has none. */
    public record Effects(double treatment, double interaction) {
        public static final Effects NONE = new Effects(0, 0);
    }

    /** Unbalanced, and with up to a quarter of the samples missing. */
    static SimulatedDesign drawn(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Integer> colonies = random.ints(random.nextInt(2, 4), 4, 9).boxed().toList();
        return new SimulatedDesign(
                colonies, random.nextInt(1, 3), random.nextInt(3, 5), random.nextInt(2, 4), random.nextDouble(0.25));
    }

    /** The p of each test by its name. The columns are treatment, colony (numbered anew in each treatment), unique, ant, caste, day and mass. */
    public Map<String, Double> test(String model, String individual, Effects effects, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] usual = effect(1, random);
        double[][] ofDay =
                IntStream.range(0, days).mapToObj(day -> effect(OF_DAY, random)).toArray(double[][]::new);
        Map<String, List<String>> cells = new HashMap<>();
        List<double[]> rows = new ArrayList<>();
        for (int treatment = 0; treatment < colonies.size(); treatment++) {
            double[] ofTreatment = effect(effects.treatment, random);
            double[][] ofBoth = IntStream.range(0, days)
                    .mapToObj(day -> effect(effects.interaction, random))
                    .toArray(double[][]::new);
            for (int colony = 0; colony < colonies.get(treatment); colony++) {
                double[] ofColony = effect(OF_COLONY, random);
                String unique = treatment + "-" + colony;
                for (int ant = random.nextInt(fewestAnts, mostAnts + 1); ant > 0; ant--) {
                    double[] ofAnt = effect(OF_ANT, random);
                    double mass = random.nextGaussian();
                    for (int day = 0; day < days; day++) {
                        if (random.nextDouble() >= missing) {
                            rows.add(profile(
                                    usual,
                                    ofTreatment,
                                    ofColony,
                                    ofAnt,
                                    ofDay[day],
                                    ofBoth[day],
                                    effect(OF_SAMPLE, random)));
                            Map.of(
                                            "treatment",
                                            "t" + treatment,
                                            "colony",
                                            "" + colony,
                                            "unique",
                                            unique,
                                            "ant",
                                            unique + "-" + ant,
                                            "caste",
                                            "c" + ant % 2,
                                            "day",
                                            "d" + day,
                                            "mass",
                                            Text.number(mass + 0.3 * random.nextGaussian()))
                                    .forEach((column, cell) -> cells.computeIfAbsent(column, any -> new ArrayList<>())
                                            .add(cell));
                        }
                    }
                }
            }
        }
        return tests(new Design(Formula.parse(model), Design.By.TERMS, individual), rows, cells, seed);
    }

    private static Map<String, Double> tests(
            Design design, List<double[]> rows, Map<String, List<String>> cells, long seed) {
        List<String> none = Collections.nCopies(rows.size(), "");
        Profiles profiles = new Profiles(
                IntStream.range(0, rows.size()).mapToObj(i -> "s" + i).toList(),
                IntStream.range(0, COMPOUNDS).mapToObj(i -> "c" + i).toList(),
                rows,
                none,
                none);
        Map<String, Double> p = new LinkedHashMap<>();
        new DesignComparison(
                        profiles,
                        design,
                        cells,
                        new Comparison.Settings(Distance.BRAY_CURTIS, PERMUTATIONS, seed),
                        Transform.NONE,
                        Progress.NONE)
                .tests(Progress.NONE)
                .forEach(test -> p.put(test.name(), test.p()));
        return p;
    }

    private static double[] effect(double spread, SplittableRandom random) {
        return DoubleStream.generate(() -> spread * random.nextGaussian())
                .limit(COMPOUNDS)
                .toArray();
    }

    private static double[] profile(double[]... effects) {
        double[] values = new double[COMPOUNDS];
        Arrays.setAll(
                values,
                compound -> Math.exp(Arrays.stream(effects)
                        .mapToDouble(effect -> effect[compound])
                        .sum()));
        double total = Arrays.stream(values).sum();
        return Arrays.stream(values)
                .map(value -> value < 0.003 * total ? 0 : 100 * value / total)
                .toArray();
    }
}
