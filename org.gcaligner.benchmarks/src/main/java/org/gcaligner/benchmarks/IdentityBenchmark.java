package org.gcaligner.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.benchmarks.StudyDesign.Factor;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.identify.Identification;
import org.gcaligner.core.identify.Identifier;
import org.gcaligner.core.identify.LibraryEntry;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.io.Libraries;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.ReadOptions;

/** What names and spectra are worth, and what they cost. */
final class IdentityBenchmark {
    static final List<String> WITH_HITS = List.of("schiedea", "rmbl", "biooil");
    private static final int LIBRARY_SAMPLES = 3;

    private IdentityBenchmark() {}

    static LabelledStudy annotated(Path data, String name) {
        return LabelledStudy.annotated(PeakFiles.read(data.resolve("labelled/" + name + ".tsv")));
    }

    /** Every other compound, by its name. */
    static Set<String> half(LabelledStudy study) {
        List<String> all = study.compounds().stream()
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
        return IntStream.range(0, all.size())
                .filter(i -> i % 2 == 0)
                .mapToObj(all::get)
                .collect(Collectors.toSet());
    }

    /** No peak keeps a hit that names one of these compounds, and they alone are scored. */
    static LabelledStudy hiding(Set<String> hidden, LabelledStudy study) {
        return study.withCells((cells, compound) -> hidden.contains(compound) || hidden.contains(cells.get(0))
                        ? Collections.nCopies(cells.size(), "")
                        : cells)
                .labelling(hidden);
    }

    static LabelledStudy shuffled(LabelledStudy study) {
        List<List<String>> cells = study.peaks().samples().stream()
                .flatMap(sample -> sample.peaks().stream())
                .map(Peak::attributes)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(cells, new Random(1));
        Iterator<List<String>> next = cells.iterator();
        return study.withCells((own, compound) -> next.next());
    }

    static void accuracy(Path data) {
        Benchmarks.header("Set | Misaligned | Range | F1 | % of all peaks moved");
        for (String name :
                Stream.concat(WITH_HITS.stream(), Stream.of("spikelite")).toList()) {
            Draws draws = Draws.of(annotated(data, name), Aligner.consensus(), Draws.USUAL);
            Benchmarks.row(
                    "%s | %.1f | %d-%d | %.4f | %.1f",
                    name,
                    draws.misaligned().getAverage(),
                    draws.misaligned().getMin(),
                    draws.misaligned().getMax(),
                    draws.pooled().f1(),
                    draws.moved());
        }
        LabelledStudy spikelite = annotated(data, "spikelite");
        Benchmarks.header("Library from three spikelite samples | % of the others' labelled peaks named rightly");
        Benchmarks.row("spectra and times | %.1f", namedRightly(spikelite, true));
        Benchmarks.row("spectra alone | %.1f", namedRightly(spikelite, false));
    }

    /** In percent of the labelled peaks whose compound the library holds. It has an entry for each labelled peak of the first samples. */
    static double namedRightly(LabelledStudy study, boolean withTimes) {
        List<LibraryEntry> library = new ArrayList<>();
        for (int sample = 0; sample < LIBRARY_SAMPLES; sample++) {
            Iterator<String> compounds = study.compounds().get(sample).iterator();
            study.peaks()
                    .samples()
                    .get(sample)
                    .peaks()
                    .forEach(peak -> library.add(new LibraryEntry(
                            compounds.next(),
                            Double.NaN,
                            withTimes ? peak.rt() : Double.NaN,
                            Spectrum.parse(peak.attributes().get(0)).orElseThrow())));
        }
        library.removeIf(entry -> entry.name().isEmpty());
        Set<String> known = library.stream().map(LibraryEntry::name).collect(Collectors.toSet());
        Alignment others = Aligner.consensus()
                .align(study.part(LIBRARY_SAMPLES, study.compounds().size()));
        List<Identification> found = Identifier.DEFAULT.identify(others, library, Progress.NONE);
        IntSummaryStatistics right = new IntSummaryStatistics();
        for (int sample = 0; sample < others.samples().size(); sample++) {
            Iterator<AlignedPeak> peaks = others.samples().get(sample).peaks().iterator();
            for (String compound : study.compounds().get(LIBRARY_SAMPLES + sample)) {
                String name = found.get(peaks.next().feature()).name();
                if (known.contains(compound)) {
                    right.accept(name.equals(compound) ? 100 : 0);
                }
            }
        }
        return right.getAverage();
    }

    /** A compound's own spectrum of so many ions, with noise. The same text gives the same compound. */
    static String spectrum(String compound, int ions, Random noise) {
        Random own = new Random(compound.isEmpty() ? noise.nextLong() : compound.hashCode());
        StringJoiner text = new StringJoiner(" ");
        for (int ion = 0, mass = 35; ion < ions; ion++) {
            mass += 1 + own.nextInt(6);
            text.add(mass + ":"
                    + (1 + (int) (999 * Math.pow(own.nextDouble(), 6) * Math.exp(0.15 * noise.nextGaussian()))));
        }
        return text.toString();
    }

    /** A simulated study with a column of that name. */
    static LabelledStudy with(String column, LabelledStudy study, UnaryOperator<String> ofCompound) {
        LabelledStudy filled = study.withCells((cells, compound) -> List.of(ofCompound.apply(compound)));
        return new LabelledStudy(
                new PeakTable(
                        filled.peaks().samples(),
                        new PeakColumns(List.of(new Attribute(column, false)), 0, false),
                        List.of()),
                study.compounds());
    }

    static void speed() throws IOException {
        Random noise = new Random(1);
        PeakTable peaks = with(
                        "spectrum",
                        StudySimulator.simulate(
                                StudyDesign.USUAL.with(Factor.COMPOUNDS, 340).with(Factor.SAMPLES, 1000), 1000),
                        compound -> spectrum(compound, 100, noise))
                .peaks();
        double without = Benchmarks.seconds(
                1, () -> Aligner.consensus().withSpectra(false).align(peaks));
        double with = Benchmarks.seconds(1, () -> Aligner.consensus().align(peaks));
        Benchmarks.header("Task | Time (s) | Beside | Time (s) | Ratio");
        Benchmarks.row(
                "%d peaks of 100 ions in 1000 samples | %.1f | without spectra | %.1f | %.1f",
                peaks.peakCount(), with, without, with / without);
        search(noise);
    }

    private static void search(Random noise) throws IOException {
        Path file = Files.createTempFile("library", ".msp");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int entry = 0; entry < 300_000; entry++) {
                out.write("Name: c" + entry + "\nNum Peaks: 100\n"
                        + spectrum("c" + entry, 100, noise).replace(" ", "; ").replace(':', ' ') + "\n\n");
            }
        }
        PeakTable one = new PeakTable(
                List.of(Sample.of(
                        "one",
                        IntStream.range(0, 1000)
                                .mapToObj(i -> Peak.of(1 + 0.05 * i, 1)
                                        .withAttributes(List.of(spectrum("c" + 300 * i, 100, noise))))
                                .toList())),
                new PeakColumns(List.of(new Attribute("spectrum", false)), 0, false),
                List.of());
        Alignment features = Aligner.consensus().align(one);
        double reading = Benchmarks.seconds(
                1, () -> Libraries.read(file, ReadOptions.DEFAULT, new ArrayList<>(), Progress.NONE));
        List<LibraryEntry> library = Libraries.read(file, ReadOptions.DEFAULT, new ArrayList<>(), Progress.NONE);
        double searching = Benchmarks.seconds(1, () -> Identifier.DEFAULT.identify(features, library, Progress.NONE));
        Benchmarks.row(
                "%d features against %d entries | %.1f | reading them | %.1f | %.1f",
                features.features().size(), library.size(), searching, reading, searching / reading);
        Files.delete(file);
    }
}
