package org.gcaligner.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.gcaligner.core.Text;

/** Writes a simulated study of cuticular hydrocarbons: two castes in three colonies, with an internal standard and calibration runs. */
final class CuticleExample {
    private static final List<String> COMPOUNDS = List.of(
            "n-C20",
            "Z9-C23:1",
            "n-C23",
            "Z9-C25:1",
            "n-C25",
            "11-/13-MeC25",
            "3-MeC25",
            "Z9-C27:1",
            "n-C27",
            "11-/13-MeC27",
            "11,15-DiMeC27",
            "3-MeC27",
            "squalene",
            "n-C29",
            "11-/13-MeC29",
            "3-MeC29",
            "n-C31");
    private static final List<String> CALIBRATED = List.of("Z9-C23:1", "n-C23", "n-C27", "n-C31");
    private static final int ANIMALS = 36;
    /** In ng, of n-C20. */
    private static final double STANDARD = 200;

    private final Random random = new Random(4);
    private final List<String> peaks = new ArrayList<>(List.of("sample\trt\tarea\tname"));

    private CuticleExample() {}

    static void write(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("peaks"));
        new CuticleExample().writeTo(folder);
    }

    private void writeTo(Path folder) throws IOException {
        List<String> samples = new ArrayList<>(List.of("sample\tcaste\tcolony\tmass_g"));
        double[] usual = random.doubles(COMPOUNDS.size(), 8000, 40_000).toArray();
        for (int animal = 0; animal < ANIMALS; animal++) {
            boolean forager = animal % 2 == 0;
            int colony = 1 + animal / 12;
            double mass = Text.round(0.012 * Math.exp(0.2 * random.nextGaussian()), 3);
            samples.add("A" + (animal + 1) + "\t" + (forager ? "forager" : "nurse") + "\t" + colony + "\t"
                    + Text.number(mass));
            // Foragers have more straight chains, and each colony its own blend of branched ones.
            run(
                    "A" + (animal + 1),
                    compound -> mass
                            * usual[compound]
                            * Math.exp(0.2 * random.nextGaussian()
                                    + (forager && COMPOUNDS.get(compound).startsWith("n-") ? 0.45 : 0)
                                    + (COMPOUNDS.get(compound).contains("Me")
                                            ? 0.3 * Math.sin(colony * (compound + 1.0))
                                            : 0)));
        }
        List<String> known = new ArrayList<>(List.of("sample\tcompound\tamount"));
        for (int level : new int[] {25, 100, 250, 500, 1000, 2000}) {
            run("std" + level, compound -> CALIBRATED.contains(COMPOUNDS.get(compound)) ? level : 0);
            CALIBRATED.forEach(compound -> known.add("std" + level + "\t" + compound + "\t" + level));
        }
        for (Map.Entry<String, List<String>> file : Map.of(
                        "peaks/batch1.tsv", peaks, "samples.tsv", samples, "calibration.tsv", known)
                .entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), String.join("\n", file.getValue()) + "\n");
        }
    }

    /** Takes each compound's amount in ng. Longer chains give less area. */
    private void run(String sample, IntToDoubleFunction amounts) {
        double injected = 900 * Math.exp(0.15 * random.nextGaussian());
        double drift = 0.04 * random.nextGaussian();
        for (int compound = 0; compound < COMPOUNDS.size(); compound++) {
            double amount = compound == 0 ? STANDARD : amounts.applyAsDouble(compound);
            if (amount > 0) {
                peaks.add(sample + "\t"
                        + Text.number(Text.round(
                                12
                                        + 0.9 * compound
                                        + 0.3 * Math.sin(3 * compound)
                                        + drift
                                        + 0.003 * random.nextGaussian(),
                                5))
                        + "\t"
                        + Math.round(injected * amount * (1 - 0.015 * compound) * (1 + 0.02 * random.nextGaussian()))
                        + "\t" + COMPOUNDS.get(compound));
            }
        }
    }
}
