package org.gcaligner.benchmarks.designs;

import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * A kind of study, its model, and the tests to count.
 *
 * @param design by the study's seed
 */
public record DesignCase(
        String title,
        LongFunction<SimulatedDesign> design,
        String model,
        String individual,
        SimulatedDesign.Effects effects,
        List<String> tests) {
    private static final SimulatedDesign.Effects NONE = SimulatedDesign.Effects.NONE;
    private static final SimulatedDesign NESTED = new SimulatedDesign(List.of(5, 5), 4, 4, 1, 0);
    private static final SimulatedDesign UNEVEN = new SimulatedDesign(List.of(6, 6), 2, 8, 1, 0);
    private static final List<String> TREATMENT = List.of("treatment");

    public static final DesignCase NUMBERED_COLONIES = new DesignCase(
            "5 colonies of 4 ants in each treatment", seed -> NESTED, "treatment/colony", "", NONE, TREATMENT);
    public static final DesignCase GAPS = new DesignCase(
            "16 animals on 4 days, a quarter missing",
            seed -> animals(0.25),
            "day + treatment",
            "ant",
            NONE,
            TREATMENT);
    public static final DesignCase UNEVEN_WITH_EFFECT = new DesignCase(
            "12 colonies of 2 to 8 ants, with an effect",
            seed -> UNEVEN,
            "treatment",
            "unique",
            new SimulatedDesign.Effects(0.35, 0),
            TREATMENT);

    public static final List<DesignCase> ALL = List.of(
            NUMBERED_COLONIES,
            new DesignCase("The same with unique names", seed -> NESTED, "treatment + unique", "", NONE, TREATMENT),
            new DesignCase("12 colonies of 2 to 8 ants", seed -> UNEVEN, "treatment", "unique", NONE, TREATMENT),
            new DesignCase(
                    "16 animals on 4 days, a tenth missing",
                    seed -> animals(0.1),
                    "day + treatment",
                    "ant",
                    NONE,
                    TREATMENT),
            GAPS,
            new DesignCase(
                    "Drawn at random: ants in colonies, on several days",
                    SimulatedDesign::drawn,
                    "treatment/colony + caste + day + caste:day",
                    "ant",
                    NONE,
                    List.of("treatment", "caste", "caste:day")),
            new DesignCase(
                    "Drawn at random, with a covariate",
                    SimulatedDesign::drawn,
                    "day + treatment/colony + mass",
                    "ant",
                    NONE,
                    List.of("treatment", "mass", "mass between ant")),
            UNEVEN_WITH_EFFECT,
            new DesignCase(
                    "16 animals on 4 days, with an interaction",
                    seed -> animals(0),
                    "treatment * day",
                    "ant",
                    new SimulatedDesign.Effects(0, 0.15),
                    List.of("treatment:day")));

    private static SimulatedDesign animals(double missing) {
        return new SimulatedDesign(List.of(8, 8), 1, 1, 4, missing);
    }

    /** Per test, the percentage of so many studies with a p of 0.05 or less. */
    public double[] significant(int studies) {
        List<Map<String, Double>> results = IntStream.range(0, studies)
                .parallel()
                .mapToObj(seed -> design.apply(seed).test(model, individual, effects, seed))
                .toList();
        return tests.stream()
                .mapToDouble(test -> 100.0
                        * results.stream()
                                .filter(p -> p.getOrDefault(test, 1.0) <= 0.05)
                                .count()
                        / studies)
                .toArray();
    }
}
