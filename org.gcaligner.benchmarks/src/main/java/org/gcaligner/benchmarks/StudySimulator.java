package org.gcaligner.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.benchmarks.StudyDesign.Factor;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/**
 * Makes studies with known answers. It departs from the aligner's model on purpose: the overload exponent, the noise and the response to drift differ from compound to compound, and an overloaded peak pushes the next one ahead of it.
 */
final class StudySimulator {
    private static final double FIRST_TIME = 5;
    private static final double MEAN_GAP = 0.3;
    private static final double LOG_AREA_SPREAD = 1.5;
    private static final int BATCHES = 4;

    /** The species is 0 for a compound that both have. */
    private record Compound(
            String name,
            double time,
            double area,
            double frequency,
            double noise,
            double response,
            double exponent,
            int species) {}

    private record Elution(double time, double area, String compound) {}

    private final StudyDesign design;
    private final Random random;
    private final List<Compound> compounds = new ArrayList<>();
    private final double span;
    private final double largestArea;
    private final double[] phases;
    private final double[] jumps;

    private StudySimulator(StudyDesign design, long seed) {
        this.design = design;
        random = new Random(new SplittableRandom(seed).nextLong());
        double time = FIRST_TIME;
        for (int i = 0; i < design.get(Factor.COMPOUNDS); i++) {
            double missing = design.get(Factor.MISSING);
            compounds.add(new Compound(
                    "C" + i,
                    time,
                    logNormal(LOG_AREA_SPREAD),
                    missing == 0 ? 1 : Math.pow(random.nextDouble(), missing / (1 - missing)),
                    design.get(Factor.NOISE) * logNormal(0.25),
                    response(),
                    0.6 + 0.3 * random.nextDouble(),
                    design.get(Factor.SPECIES) < 2 ? 0 : (random.nextInt(5) + 1) / 2));
            time += (i % 10 == 5 ? design.get(Factor.OWN_COMPOUNDS) : 0)
                    + design.get(Factor.SPACING)
                    + (random.nextInt(3) == 0 ? 0 : 1.5 * MEAN_GAP * random.nextExponential());
        }
        span = time - FIRST_TIME;
        largestArea = compounds.stream().mapToDouble(Compound::area).max().orElse(1);
        phases = random.doubles(3, 0, 2 * Math.PI).toArray();
        jumps = random.doubles(BATCHES, -1, 1).toArray();
    }

    private double response() {
        boolean polar = design.get(Factor.POLAR) > 0 && random.nextDouble() < design.get(Factor.POLAR);
        return 1 + (polar ? 0.33 : 0.01) * random.nextGaussian();
    }

    static LabelledStudy simulate(StudyDesign design, long seed) {
        StudySimulator simulator = new StudySimulator(design, seed);
        List<Sample> samples = new ArrayList<>();
        List<List<String>> answers = new ArrayList<>();
        for (int i = 0; i < design.get(Factor.SAMPLES); i++) {
            List<Elution> peaks = simulator.inject(i);
            samples.add(Sample.of(
                    "S" + (i + 1),
                    peaks.stream()
                            .map(peak -> Peak.of(peak.time, Text.round(peak.area * design.get(Factor.AREA), 5)))
                            .toList()));
            answers.add(peaks.stream().map(Elution::compound).toList());
        }
        LabelledStudy study = new LabelledStudy(PeakTable.of(samples), answers)
                .retimed(
                        IntStream.range(samples.size() / 2, samples.size())
                                .boxed()
                                .toList(),
                        time -> design.get(Factor.COLUMN_STRETCH) * time + design.get(Factor.COLUMN_SHIFT));
        return design.get(Factor.ALIEN_RUN) > 0 ? Mishap.ALIEN_RUN.befall(study, seed) : study;
    }

    private List<Elution> inject(int sample) {
        DoubleUnaryOperator drift = drift(sample / design.get(Factor.SAMPLES));
        double amount = logNormal(0.4);
        List<Elution> peaks = new ArrayList<>();
        for (Compound compound : compounds) {
            if ((compound.species == 0 || compound.species == 1 + sample % 2)
                    && random.nextDouble() < compound.frequency) {
                double area = compound.area * amount * logNormal(0.5);
                double noise = compound.noise * random.nextGaussian() * (random.nextDouble() < 0.02 ? 3 : 1);
                double apart = sample % 2 == 1 && compound.name.endsWith("5") ? design.get(Factor.OWN_COMPOUNDS) : 0;
                elute(
                        peaks,
                        new Elution(
                                compound.time
                                        + apart
                                        + compound.response * drift.applyAsDouble(compound.time)
                                        + design.get(Factor.OVERLOAD) * Math.pow(area / largestArea, compound.exponent)
                                        + noise,
                                area,
                                apart > 0 ? compound.name + "b" : compound.name));
            }
        }
        for (int i = 0; i < compounds.size(); i++) {
            double time = FIRST_TIME + span * random.nextDouble();
            if (random.nextDouble() < design.get(Factor.STRAYS)
                    && peaks.stream().allMatch(peak -> Math.abs(peak.time - time) > closest())) {
                peaks.add(new Elution(time, 0.2 * amount * logNormal(1), ""));
            }
        }
        double step = design.get(Factor.ROUNDING);
        return peaks.stream()
                .map(peak -> new Elution(Text.round(Math.rint(peak.time / step) * step, 9), peak.area, peak.compound))
                .sorted(Comparator.comparingDouble(Elution::time))
                .toList();
    }

    /** An integrator reports no two peaks closer than this. */
    private double closest() {
        return Math.max(design.get(Factor.SPACING) / 2, 1.01 * design.get(Factor.ROUNDING));
    }

    private void elute(List<Elution> peaks, Elution peak) {
        if (peaks.isEmpty()) {
            peaks.add(peak);
            return;
        }
        Elution last = peaks.get(peaks.size() - 1);
        double time = Math.max(peak.time, last.time + closest());
        if (time - last.time < 1.5 * design.get(Factor.SPACING) && random.nextDouble() < design.get(Factor.COELUTION)) {
            double area = last.area + peak.area;
            peaks.set(
                    peaks.size() - 1,
                    new Elution(
                            (last.time * last.area + time * peak.area) / area,
                            area,
                            last.area > peak.area ? last.compound : peak.compound));
        } else {
            peaks.add(new Elution(time, peak.area, peak.compound));
        }
    }

    /** The column ages along one curve, and each injection adds a small wave of its own. */
    private DoubleUnaryOperator drift(double age) {
        double ageing = 0.8 * Math.sin(Math.PI * (age - 0.5) + 0.2 * Math.sin(9 * age + phases[0]));
        double own = random.nextDouble(-0.2, 0.2);
        double ownPhase = random.nextDouble(2 * Math.PI);
        double jump = design.get(Factor.JUMP) * jumps[(int) (age * BATCHES)];
        return time -> {
            double along = (time - FIRST_TIME) / span;
            return design.get(Factor.DRIFT)
                            * (ageing
                                            * (0.5
                                                    + 0.35 * Math.sin(4 * along + phases[1])
                                                    + 0.15 * Math.sin(9 * along + phases[2]))
                                    + own * Math.sin(5 * along + ownPhase))
                    + jump * (0.5 + along / 2);
        };
    }

    private double logNormal(double spread) {
        return Math.exp(spread * random.nextGaussian());
    }
}
