package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.classic.ClassicAligner;
import org.gcaligner.core.consensus.ConsensusAligner;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.References;
import org.gcaligner.io.internal.steps.Methods;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Decides which peaks are the same compound.")
final class AlignCommand extends Job {
    private enum Method {
        CONSENSUS,
        CLASSIC,
        NAMES
    }

    private enum Unmatched {
        NEW,
        UNASSIGNED
    }

    @Mixin
    private final AlignerInput source = new AlignerInput();

    @Mixin
    private final AlignmentOutput output = new AlignmentOutput();

    @Option(
            names = "--method",
            paramLabel = "consensus|classic|names",
            order = 1,
            description =
                    "Default: consensus, which needs no tuning. Classic is GCALIGNER. Names takes the compound names as the features.")
    private @Nullable Method method;

    @Option(names = "--layout", paramLabel = "matrix|long|wide", order = 2, description = "Default: matrix.")
    private AlignmentOutput.Layout layout = AlignmentOutput.Layout.MATRIX;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            order = 3,
            description = "GCALIGNER's weight; implies classic. Default: 1.")
    private @Nullable Double alpha;

    @Option(
            names = "--align-last-peaks",
            order = 4,
            description = "Align each sample's last peak too; implies classic.")
    private boolean alignLastPeaks;

    @Option(
            names = "--max-shift",
            paramLabel = "SHIFT",
            order = 5,
            description =
                    "The furthest a peak may lie from its feature, in minutes or index units. Default: the data decide.")
    private @Nullable Double maxShift;

    @Option(names = "--ignore-areas", order = 6, description = "Align on times alone.")
    private boolean ignoreAreas;

    @Option(names = "--ignore-names", order = 6, description = "Do not use the peaks' compound names as evidence.")
    private boolean ignoreNames;

    @Option(names = "--ignore-spectra", order = 6, description = "Likewise, their mass spectra.")
    private boolean ignoreSpectra;

    @Mixin
    private final ReportExtras extras = new ReportExtras();

    @Mixin
    private final NameColumn names = new NameColumn();

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            order = 7,
            description = "Align to saved features, or to a table of names and times or indices.")
    private @Nullable Path reference;

    @Option(
            names = "--unmatched",
            paramLabel = "new|unassigned",
            order = 8,
            description = "What peaks become that match nothing in the reference. Default: new features.")
    private @Nullable Unmatched unmatched;

    @Override
    void work() {
        boolean classicOptions = alpha != null || alignLastPeaks;
        boolean classic = method == null ? classicOptions : method == Method.CLASSIC;
        if (classic ? maxShift != null || ignoreAreas || reference != null : classicOptions) {
            throw new BadSettingException(
                    "--alpha and --align-last-peaks belong to the classic method; --max-shift, --ignore-areas and --reference to consensus. Use the options of one method.");
        }
        if (method == Method.NAMES
                && (maxShift != null || ignoreAreas || ignoreNames || ignoreSpectra || reference != null)) {
            throw new BadSettingException(
                    "--method names goes by the names alone. Leave out the options of the consensus method.");
        }
        if (unmatched != null && reference == null) {
            throw new BadSettingException("--unmatched needs --reference. Give a reference, or leave it out.");
        }
        warnOfIdle(!classic, "on the classic method, which uses only the times", "--ignore-names", "--ignore-spectra");
        Aligner aligner = classic
                ? Aligner.classic()
                        .withAlpha(alpha == null ? ClassicAligner.DEFAULT_ALPHA : alpha)
                        .withLastPeaksAligned(alignLastPeaks)
                : method == Method.NAMES ? Aligner.byNames() : consensus();
        source.input.takeNames(names);
        PeakTable peaks = source.read(this);
        Alignment alignment = aligner.align(peaks, source.axis(peaks), progress("aligning"));
        methods.add(
                classic
                        ? Methods.classic(
                                alignment,
                                Objects.requireNonNullElse(alpha, ClassicAligner.DEFAULT_ALPHA),
                                alignLastPeaks)
                        : method == Method.NAMES
                                ? Methods.byNames(alignment)
                                : Methods.consensus(
                                        alignment,
                                        new Methods.Consensus(
                                                !ignoreAreas,
                                                !ignoreNames,
                                                !ignoreSpectra,
                                                Objects.requireNonNullElse(maxShift, Double.POSITIVE_INFINITY),
                                                reference != null)));
        if (reference != null) {
            output.keepReferenceNames();
        }
        extras.addedTo(output, alignment, source.input.text, this).write(alignment, layout, source.input.text, this);
    }

    private Aligner consensus() {
        ConsensusAligner aligner = Aligner.consensus()
                .withAreas(!ignoreAreas)
                .withNames(!ignoreNames)
                .withSpectra(!ignoreSpectra)
                .withNewFeatures(unmatched != Unmatched.UNASSIGNED);
        aligner = maxShift == null ? aligner : aligner.withMaxShift(maxShift);
        return reference == null
                ? aligner
                : aligner.withReference(
                        References.read(source.input.text.grid(reference, this), source.input.text.options()));
    }
}
