package org.gcaligner.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.gcaligner.benchmarks.chains.ChainLaws;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.edit.PeakAddress;
import org.gcaligner.core.filter.Blanks;
import org.gcaligner.core.filter.FeatureFilter;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.quantify.CalibrationLine;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.io.AlignedPeaks;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.table.Grid;

/** The steps between alignment and matrix. */
final class StepBenchmark {
    private static final int CHAINS = 3000;
    private static final int FEATURES = 200;

    private StepBenchmark() {}

    static void chains() {
        ChainLaws.Findings findings = ChainLaws.of(CHAINS);
        Benchmarks.header("Chains | Ended in a matrix | Broke a law");
        Benchmarks.row(
                "%d | %d | %d", CHAINS, findings.matrices(), findings.faults().size());
        findings.faults().forEach(System.out::println);
    }

    /** Uses the released API alone, so that it also runs against an earlier release. */
    static void scaling() {
        Quantifier quantifier = new Quantifier("f0", "50", List.of(), "", CalibrationLine.Weight.NONE);
        Map<String, Function<Alignment, Object>> steps = new LinkedHashMap<>();
        steps.put(
                "edit",
                study -> AlignmentEditor.apply(
                        study,
                        List.of(new Correction(
                                Correction.Action.MERGE, new PeakAddress("s0", 3), new PeakAddress("s0", 4), "", ""))));
        steps.put(
                "filter",
                study -> FeatureFilter.KEEP_ALL
                        .withBlanks(new Blanks(List.of("s0"), "", Blanks.Treatment.SUBTRACT))
                        .withLeastPercent(0.1)
                        .apply(study, SampleMetadata.NONE));
        steps.put("quantify", study -> quantifier.quantify(study, SampleMetadata.NONE, CompoundTable.NONE, List.of()));
        steps.put(
                "matrix",
                study -> FeatureMatrix.of(study, MatrixOptions.DEFAULT.withScale(MatrixOptions.Scale.RELATIVE)));
        Alignment small = study(200);
        Alignment large = study(2000);
        Benchmarks.header("Step | 200 samples, ms | 2,000 samples, ms | Ratio");
        steps.forEach((name, step) -> {
            double many = Benchmarks.seconds(7, () -> Objects.requireNonNull(step.apply(large)));
            double few = Benchmarks.seconds(21, () -> Objects.requireNonNull(step.apply(small)));
            Benchmarks.row("%s | %.1f | %.0f | %.1f", name, 1000 * few, 1000 * many, many / few);
        });
    }

    private static Alignment study(int size) {
        SplittableRandom random = new SplittableRandom(1);
        List<Object[]> rows = new ArrayList<>();
        rows.add(new Object[] {"sample", "rt", "area", "feature"});
        for (int sample = 0; sample < size; sample++) {
            for (int feature = 0; feature < FEATURES; feature++) {
                rows.add(new Object[] {
                    "s" + sample, 1.0 + feature, random.nextDouble(100, 200) * (sample == 0 ? 0.1 : 1), "f" + feature
                });
            }
        }
        return AlignedPeaks.read(PeakFiles.read(Grid.ofTable("study", rows, row -> "row " + row), ReadOptions.DEFAULT));
    }
}
