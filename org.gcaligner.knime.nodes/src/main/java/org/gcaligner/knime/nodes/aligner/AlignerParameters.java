package org.gcaligner.knime.nodes.aligner;

import java.util.Optional;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.classic.ClassicAligner;
import org.gcaligner.core.consensus.ConsensusAligner;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.knime.nodes.common.AlignOn;
import org.gcaligner.knime.nodes.common.Offers;
import org.gcaligner.knime.nodes.common.PeakLayout;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.gcaligner.knime.nodes.settings.Condition;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class AlignerParameters extends Parameters {
    enum Method {
        CONSENSUS,
        CLASSIC,
        NAMES
    }

    enum Unmatched {
        NEW,
        UNASSIGNED
    }

    final PeakTableInput input = group("input", new PeakTableInput());

    final Field<Method> method = choice(
                    "method",
                    Method.CONSENSUS,
                    "Method",
                    "Consensus needs no tuning. Classic reproduces GCALIGNER. <i>By names</i> takes the compound names as the features, for tables that were named by hand.",
                    "Consensus",
                    "Classic (GCALIGNER)",
                    "By names")
            .under("Alignment");

    private final Condition classic = method.is(Method.CLASSIC);
    private final Condition consensus = method.is(Method.CONSENSUS);

    final Field<Double> alpha = number(
                    "alpha",
                    ClassicAligner.DEFAULT_ALPHA,
                    "Alpha",
                    "GCALIGNER's weight. A smaller alpha lets peaks join a feature from further away. Its authors suggest 0.125 to 4.")
            .within(Field.Range.POSITIVE)
            .shownIf(classic);

    final Field<Boolean> alignLastPeaks = flag(
                    "alignLastPeaks",
                    false,
                    "Align the last peaks too",
                    "GCALIGNER heaps each sample's last peak in one final feature, which is flagged as unaligned. This aligns them.")
            .shownIf(classic);

    final Field<Boolean> useAreas = flag(
                    "useAreas",
                    true,
                    "Use peak areas",
                    "Areas correct the shift of overloaded peaks and tell close neighbours apart. They never split a compound that is larger in one group.")
            .shownIf(consensus);

    final Field<Boolean> useNames = flag(
                    "useNames",
                    true,
                    "Use compound names",
                    "Library hits or names in the peaks count as far as they agree between samples, weighted by their match score.")
            .shownIf(consensus);

    final Field<Boolean> useSpectra = flag(
                    "useSpectra",
                    true,
                    "Use mass spectra",
                    "Clear spectra keep co-eluting compounds apart, and may override the elution order.")
            .shownIf(consensus);

    final Field<Unmatched> unmatched = choice(
                    "unmatched",
                    Unmatched.NEW,
                    "Peaks that are not in the reference",
                    "Unassigned peaks stay in the table of aligned peaks.",
                    "Become new features",
                    "Stay unassigned")
            .shownIf(consensus)
            .shownIf(Condition.connected(1));

    final Field<Double> maxShift = number(
                    "maxShift",
                    0,
                    "Maximum shift (min or index units)",
                    "The furthest that a peak may lie from its feature. Without it, the data decide.")
            .optional(0.5)
            .shownIf(consensus)
            .advanced();

    final Field<AlignOn> alignOn = choice("alignOn", AlignOn.BEST, "Align on", AlignOn.HELP, AlignOn.labels())
            .advanced();

    final Field<Boolean> nameFeatures = flag(
                    "nameFeatures",
                    true,
                    "Name features by their compounds",
                    "Where most of its peaks agree, a feature gets their name in place of its position. Features of one name get their position after it.")
            .releasedAs(false)
            .under("Names of the features");

    final Field<Boolean> keepNames = flag(
            "keepNames",
            true,
            "Keep earlier names",
            "A feature that is the same as when the node last ran keeps its name, so that later nodes find their columns when you add samples. To name all anew, execute once with this off.");

    final Field<String> nameColumn = pick(
                    "nameColumn", Offers.DETECT, "Name column", "The column of compound names.", Offers::columns)
            .advanced();

    /** The features of the last execution. */
    final Field<String> knownFeatures = hidden("knownFeatures");

    final Field<MatrixOptions.Absent> absent = choice(
                    "absent",
                    MatrixOptions.DEFAULT.absent(),
                    "Absent peaks in the matrix",
                    "What stands where a sample lacks a feature.")
            .under("Output");

    final Field<String> values = pick(
                    "values",
                    MatrixOptions.DEFAULT.column(),
                    "Column that fills the matrix",
                    "The area, or any other numeric column of the peaks.",
                    Offers::values)
            .advanced();

    final Field<PeakLayout> outputLayout = choice(
                    "outputLayout",
                    PeakLayout.LONG,
                    "Layout of the aligned peaks",
                    "The nodes that follow need long. Wide is GCALIGNER's layout.")
            .advanced();

    final Field<Boolean> sampleRowIds = flag(
                    "sampleRowIds",
                    true,
                    "Sample names as row IDs",
                    "Labels plots and dendrograms of the matrix. The column <i>sample</i> stays.")
            .releasedAs(false)
            .advanced();

    final Field<Boolean> failOnDoubt = flag(
                    "failOnDoubt",
                    false,
                    "Fail if the alignment needs a check",
                    "For scheduled runs, so that nothing is written after a bad night. The flow variables <i>gc_verdict</i>, <i>gc_flagged_samples</i> and <i>gc_unassigned_share</i> allow other rules.")
            .advanced();

    final Field<String> report = reportFile();

    Aligner aligner(Optional<Reference> reference) {
        if (method.get() == Method.NAMES) {
            return Aligner.byNames();
        }
        if (method.get() == Method.CLASSIC) {
            return Aligner.classic().withAlpha(alpha.get()).withLastPeaksAligned(alignLastPeaks.get());
        }
        ConsensusAligner aligner = Aligner.consensus()
                .withAreas(useAreas.get())
                .withNames(useNames.get())
                .withSpectra(useSpectra.get())
                .withNewFeatures(unmatched.get() == Unmatched.NEW);
        aligner = maxShift.get() == 0 ? aligner : aligner.withMaxShift(maxShift.get());
        return reference.map(aligner::withReference).orElse(aligner);
    }

    String methods(Alignment alignment, boolean referenced) {
        return switch (method.get()) {
            case CLASSIC -> Methods.classic(alignment, alpha.get(), alignLastPeaks.get());
            case NAMES -> Methods.byNames(alignment);
            case CONSENSUS ->
                Methods.consensus(
                        alignment,
                        new Methods.Consensus(
                                useAreas.get(),
                                useNames.get(),
                                useSpectra.get(),
                                maxShift.get() == 0 ? Double.POSITIVE_INFINITY : maxShift.get(),
                                referenced));
        };
    }
}
