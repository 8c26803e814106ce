package org.gcaligner.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.benchmarks.designs.DesignCase;
import org.gcaligner.benchmarks.designs.InstrumentFault;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Design;
import org.gcaligner.core.compare.DesignComparison;
import org.gcaligner.core.compare.Formula;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.core.compare.Transform;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.io.table.Table;

/** The comparison of groups, beside R's vegan. */
final class CompareBenchmark {
    private static final String ADONIS = """
suppressMessages(library(vegan))
table <- read.delim(commandArgs(TRUE)[1])
cat(system.time(adonis2(table[, -(1:3)] ~ table$group, permutations = 999))[["elapsed"]])
""";

    private static final int STUDIES = 400;

    private CompareBenchmark() {}

    /** Three groups of unequal size in four strata, which differ a little in a fifth of the features. One value in five is absent. */
    static Profiles simulated(int samples, int features, long seed) {
        Random random = new Random(seed);
        double[] usual =
                DoubleStream.generate(random::nextGaussian).limit(features).toArray();
        IntUnaryOperator group = sample -> sample % 7 / 3;
        return new Profiles(
                IntStream.range(0, samples).mapToObj(i -> "S" + i).toList(),
                IntStream.range(0, features).mapToObj(i -> "rt_" + i + ".000").toList(),
                IntStream.range(0, samples)
                        .mapToObj(sample -> IntStream.range(0, features)
                                .mapToDouble(feature -> random.nextInt(5) == 0
                                        ? 0
                                        : Math.rint(1000
                                                * StrictMath.exp(usual[feature]
                                                        + 0.5 * random.nextGaussian()
                                                        + (feature % 5 == group.applyAsInt(sample) ? 0.4 : 0)
                                                        + (feature % 4 == sample % 4 ? 0.5 : 0))))
                                .toArray())
                        .toList(),
                IntStream.range(0, samples)
                        .mapToObj(sample -> "g" + group.applyAsInt(sample))
                        .toList(),
                Collections.nCopies(samples, ""));
    }

    static Table table(Profiles profiles) {
        return Table.of(
                Stream.concat(
                                Stream.of("sample", "group", "stratum").map(Column::text),
                                profiles.features().stream().map(Column::number))
                        .toList(),
                () -> IntStream.range(0, profiles.samples().size())
                        .mapToObj(i -> Stream.<Object>concat(
                                        Stream.of(
                                                profiles.samples().get(i),
                                                profiles.groups().get(i),
                                                "s" + i % 4),
                                        Arrays.stream(profiles.row(i)).boxed())
                                .toList()));
    }

    static void besideVegan() throws IOException, InterruptedException {
        Profiles profiles = simulated(1000, 200, 1);
        Path file = Files.createTempFile("matrix", ".tsv");
        OutputFiles.write(table(profiles), file);
        long start = System.nanoTime();
        Comparison comparison = new Comparison(profiles, Comparison.Settings.DEFAULT, Progress.NONE);
        comparison.tests(Progress.NONE);
        double own = (System.nanoTime() - start) / 1e9;
        double scaling = Benchmarks.seconds(1, () -> comparison.ordination(Ordination.Method.NMDS, Progress.NONE));
        double vegan =
                Double.parseDouble(Benchmarks.output(new ProcessBuilder("Rscript", "-e", ADONIS, file.toString())));
        Benchmarks.header("Samples | Distances and all tests (s) | adonis2 (s) | Times faster | NMDS (s)");
        Benchmarks.row("1000 | %.1f | %.1f | %.0f | %.1f", own, vegan, vegan / own, scaling);
        List<String> masses =
                new Random(2).doubles(1000, 1, 2).mapToObj(Text::number).toList();
        Files.write(file.resolveSibling(file.getFileName() + ".mass"), masses);
        start = System.nanoTime();
        new DesignComparison(
                        profiles,
                        new Design(Formula.parse("mass + group + stratum"), Design.By.TERMS, ""),
                        Map.of(
                                "mass",
                                masses,
                                "group",
                                profiles.groups(),
                                "stratum",
                                IntStream.range(0, 1000)
                                        .mapToObj(i -> "s" + i % 4)
                                        .toList()),
                        Comparison.Settings.DEFAULT,
                        Transform.NONE,
                        Progress.NONE)
                .tests(Progress.NONE);
        own = (System.nanoTime() - start) / 1e9;
        vegan = Double.parseDouble(Benchmarks.output(new ProcessBuilder(
                "Rscript",
                "-e",
                ADONIS.replace("table$group,", "mass + table$group + table$stratum, by = 'terms',")
                        .replace("cat(", "mass <- scan(paste0(commandArgs(TRUE)[1], '.mass'), quiet = TRUE); cat("),
                file.toString())));
        Benchmarks.row("1000, three terms | %.1f | %.1f | %.0f | ", own, vegan, vegan / own);
        Files.delete(file.resolveSibling(file.getFileName() + ".mass"));
        Files.delete(file);
    }

    static void designs() {
        Benchmarks.header("Study | Model | Individuals | Test | % significant");
        for (DesignCase kind : DesignCase.ALL) {
            double[] rates = kind.significant(STUDIES);
            Benchmarks.row(
                    "%s | `%s` | %s | %s | %s",
                    kind.title(),
                    kind.model(),
                    kind.individual(),
                    String.join(", ", kind.tests()),
                    Arrays.stream(rates)
                            .mapToObj(rate -> String.format(Locale.ROOT, "%.1f", rate))
                            .collect(Collectors.joining(", ")));
        }
        System.out.println();
        Benchmarks.header("Fault | % significant | % warned | % significant after the remedy");
        for (InstrumentFault fault : InstrumentFault.values()) {
            InstrumentFault.Rates rates = fault.rates(STUDIES);
            Benchmarks.row(
                    "%s | %.1f | %.1f | %.1f",
                    OwnFlags.word(fault), rates.significant(), rates.warned(), rates.significantAfterRemedy());
        }
    }
}
