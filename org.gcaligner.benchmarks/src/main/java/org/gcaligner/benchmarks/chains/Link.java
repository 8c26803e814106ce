package org.gcaligner.benchmarks.chains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.edit.PeakAddress;
import org.gcaligner.core.fill.GapFiller;
import org.gcaligner.core.fill.Refit;
import org.gcaligner.core.filter.Blanks;
import org.gcaligner.core.filter.FeatureFilter;
import org.gcaligner.core.filter.FilterResult;
import org.gcaligner.core.filter.Occurrence;
import org.gcaligner.core.filter.SampleSelection;
import org.gcaligner.core.identify.Identifier;
import org.gcaligner.core.identify.LibraryEntry;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.quantify.CalibrationLine;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.io.AlignedPeaks;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.table.OutputFiles;

/** One step of a chain, with settings that the seed draws. They name samples by the order of drawing, and features by time. */
record Link(Kind kind, long seed, boolean throughFile) {
    static final double STANDARD_AMOUNT = 40;
    static final double FACTOR = 0.5;

    enum Kind {
        EDIT,
        FILL,
        REFIT,
        FILTER,
        SUBTRACT,
        IDENTIFY,
        QUANTIFY,
        QUANTIFY_WITH_FACTOR
    }

    /** A step's result, and the features that it says it removed. */
    record Done(Alignment alignment, Set<String> removed) {
        Done(Alignment alignment) {
            this(alignment, Set.of());
        }
    }

    Done apply(Alignment alignment, ChainStudy study) {
        SplittableRandom random = new SplittableRandom(seed);
        return switch (kind) {
            case EDIT -> new Done(AlignmentEditor.apply(alignment, List.of(correction(alignment, study, random))));
            case FILL -> new Done(filled(alignment, study));
            case REFIT ->
                new Done(Refit.of(
                                alignment,
                                (work, progress) -> study.runs().forEach(run -> work.accept(run, run.name())),
                                Progress.NONE)
                        .alignment());
            case FILTER, SUBTRACT -> filtered(alignment, filter(alignment, study, random));
            case IDENTIFY -> new Done(identified(alignment, random));
            case QUANTIFY, QUANTIFY_WITH_FACTOR -> new Done(quantified(alignment));
        };
    }

    private static Correction correction(Alignment alignment, ChainStudy study, SplittableRandom random) {
        String name = study.names().get(1 + random.nextInt(study.names().size() - 2));
        AlignedSample sample = alignment.samples().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseThrow();
        int place = random.nextInt(sample.peaks().size());
        PeakAddress peak = PeakAddress.of(sample, sample.peaks().get(place));
        PeakAddress neighbour = PeakAddress.of(
                sample, sample.peaks().get(place == 0 ? sample.peaks().size() - 1 : place - 1));
        Correction.Action action =
                List.of(Correction.Action.values()).get(random.nextInt(Correction.Action.values().length));
        return switch (action) {
            case MOVE, MERGE, SUM -> new Correction(action, peak, neighbour, "", "the correction");
            case SPLIT, NAME -> new Correction(action, peak, null, "named " + random.nextInt(1000), "the correction");
            default -> new Correction(action, peak, null, "", "the correction");
        };
    }

    private static Alignment filled(Alignment alignment, ChainStudy study) {
        GapFiller filler = new GapFiller(alignment);
        study.runs().forEach(run -> filler.take(run, run.name()));
        return filler.alignment();
    }

    private FeatureFilter filter(Alignment alignment, ChainStudy study, SplittableRandom random) {
        FeatureFilter all = FeatureFilter.KEEP_ALL;
        if (kind == Kind.SUBTRACT) {
            return all.withBlanks(new Blanks(study.names().subList(0, 1), "", Blanks.Treatment.SUBTRACT))
                    .withKeptFeatures(
                            alignment.find(ChainStudy.STANDARD).isPresent() ? List.of(ChainStudy.STANDARD) : List.of());
        }
        return switch (random.nextInt(4)) {
            case 0 -> all.withWindow(random.nextBoolean() ? 0 : 0.8, 2.5);
            case 1 -> all.withLeastPercent(random.nextDouble(1, 20));
            case 2 -> all.withOccurrence(new Occurrence(2 + random.nextInt(3), 0, ""));
            default ->
                all.withSamples(new SampleSelection(
                        List.of(), List.of(study.names().get(study.names().size() - 1))));
        };
    }

    private static Done filtered(Alignment alignment, FeatureFilter filter) {
        FilterResult result = filter.apply(alignment, SampleMetadata.NONE);
        return new Done(
                result.alignment(),
                result.removed().stream()
                        .map(removal -> removal.feature().name())
                        .collect(Collectors.toSet()));
    }

    private static Alignment identified(Alignment alignment, SplittableRandom random) {
        int compound = 2 + random.nextInt(ChainStudy.TIMES.length - 2);
        List<LibraryEntry> library = List.of(new LibraryEntry(
                "compound " + compound, ChainStudy.index(ChainStudy.TIMES[compound]), Double.NaN, Spectrum.NONE));
        return Identifier.named(alignment, Identifier.DEFAULT.identify(alignment, library, Progress.NONE));
    }

    private Alignment quantified(Alignment alignment) {
        CompoundTable factors = kind == Kind.QUANTIFY
                ? CompoundTable.NONE
                : new CompoundTable("factors", Map.of(ChainStudy.FACTORED, Map.of("factor", Text.number(FACTOR))));
        return new Quantifier(
                        ChainStudy.STANDARD, Text.number(STANDARD_AMOUNT), List.of(), "", CalibrationLine.Weight.NONE)
                .quantify(alignment, SampleMetadata.NONE, factors, List.of())
                .alignment();
    }

    /** As the next command would read it. */
    static Alignment writtenAndRead(Alignment alignment) throws IOException {
        Path file = Files.createTempFile("chain", ".tsv");
        try {
            OutputFiles.write(PeakLayouts.longAligned(alignment), file);
            return AlignedPeaks.read(PeakFiles.read(file));
        } finally {
            Files.delete(file);
        }
    }
}
