package org.gcaligner.io.internal.steps;

import java.util.List;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Design;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.core.filter.Blanks;
import org.gcaligner.core.filter.FeatureFilter;
import org.gcaligner.core.filter.FilterResult;
import org.gcaligner.core.filter.Occurrence;
import org.gcaligner.core.identify.Identification;
import org.gcaligner.core.identify.Identifier;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.Times;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.core.retention.RetentionIndexer;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.track.BlobTable;
import org.gcaligner.core.track.PeakTracker;
import org.gcaligner.core.warp.Warper;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.io.ComparedMatrix;

/** What each step did, as a paragraph for a methods section. The commands and the nodes both take theirs from here. */
public final class Methods {
    /** MethodsTest holds it to the build's. */
    public static final String VERSION = "1.3.0";

    private static final String TOOL = "GCAligner " + VERSION;

    private Methods() {}

    private static String when(boolean condition, String sentence) {
        return condition ? " " + sentence : "";
    }

    private static String size(Alignment alignment) {
        return "The " + Text.count(alignment.peaks().peakCount(), "peak") + " of "
                + Text.count(alignment.samples().size(), "sample");
    }

    public static String integration(Integrator integrator, boolean deconvolved, PeakTable peaks) {
        return "Integration. In " + Text.count(peaks.samples().size(), "run") + ", " + TOOL + " integrated "
                + Text.count(peaks.peakCount(), "peak")
                + " with a signal-to-noise ratio of at least " + Text.number(integrator.leastSignalToNoise())
                + ", at a baseline stiffness of " + Text.number(integrator.stiffness()) + "."
                + window(integrator.from(), integrator.to())
                + when(
                        deconvolved,
                        "Overlapping peaks were deconvolved by fitting peak shapes, and by their mass spectra where the runs had any.");
    }

    private static String window(double from, double to) {
        return when(from > 0, "Peaks before " + Text.number(from) + " min were left out.")
                + when(Double.isFinite(to), "Peaks after " + Text.number(to) + " min were left out.");
    }

    public static String indices(RetentionIndexer indexer) {
        double deadTime = indexer.deadTime();
        return "Retention indices. " + TOOL + " computed "
                + (Double.isNaN(deadTime)
                        ? "linear retention indices (van den Dool and Kratz 1963, J. Chromatogr. 11:463)"
                        : "isothermal retention indices (Kovats 1958, Helv. Chim. Acta 41:1915), with a dead time of "
                                + Text.number(deadTime) + " min,")
                + " from a homologous series of standards."
                + when(
                        indexer.outOfRange() == RetentionIndexer.OutOfRange.EXTRAPOLATE,
                        "Outside that series they were extrapolated.");
    }

    public static String ladder() {
        return "Ladder. " + TOOL + " found and numbered the members of the homologous series among the peaks.";
    }

    /** What the consensus method was allowed to use. The largest shift is infinite where the data decide. */
    public record Consensus(boolean areas, boolean names, boolean spectra, double maxShift, boolean reference) {}

    private static String alignment(Alignment alignment, String how) {
        return "Alignment. " + size(alignment) + " were sorted into "
                + Text.count(alignment.features().size(), "feature") + " with " + TOOL + ", " + how + ".";
    }

    private static String axis(Alignment alignment) {
        return alignment.axis() == Axis.RT ? "retention times" : "retention indices";
    }

    public static String consensus(Alignment alignment, Consensus evidence) {
        if (Times.areLacking(alignment) && alignment.axis() == Axis.RT) {
            return byNames(alignment);
        }
        boolean named = evidence.names
                && alignment.features().stream()
                        .anyMatch(feature -> !feature.identity().name().isEmpty());
        boolean spectra = evidence.spectra
                && alignment.features().stream()
                        .anyMatch(feature -> !feature.identity().spectrum().isEmpty());
        return alignment(
                        alignment,
                        "by its consensus method on " + axis(alignment)
                                + ", which estimates each sample's drift and each feature's spread from the data")
                + when(evidence.areas, "Peak areas served to correct the shift of overloaded peaks.")
                + when(named, "Compound names counted as evidence.")
                + when(spectra, "Mass spectra counted as evidence.")
                + when(
                        Double.isFinite(evidence.maxShift),
                        "No peak could lie further than " + Text.number(evidence.maxShift) + " from its feature.")
                + when(evidence.reference, "Each sample was aligned to a saved reference.");
    }

    public static String classic(Alignment alignment, double alpha, boolean lastPeaks) {
        return alignment(
                        alignment,
                        "by the method of GCALIGNER (Dellicour and Lecocq 2013, J. Sep. Sci. 36:3206) on "
                                + axis(alignment) + ", with an alpha of " + Text.number(alpha))
                + when(lastPeaks, "Unlike in that program, each sample's last peak was aligned too.");
    }

    public static String byNames(Alignment alignment) {
        return alignment(alignment, "by their compound names");
    }

    public static String corrections(int count, Alignment edited) {
        AreaAccount excluded = new AreaAccount(AreaAccount.total(edited));
        edited.samples()
                .forEach(sample -> sample.peaks().stream()
                        .filter(peak -> !peak.assigned())
                        .forEach(peak -> excluded.add("", AreaAccount.area(peak))));
        return "Corrections. After review, the alignment was edited with " + TOOL + " by a list of "
                + Text.count(count, "correction") + "."
                + when(
                        !excluded.isEmpty(),
                        "Peaks with " + Text.percent(excluded.share()) + " of the area were then in no feature.");
    }

    public static String filling(boolean refit, Alignment filled) {
        long peaks = filled.samples().stream()
                .flatMap(sample -> sample.peaks().stream())
                .filter(AlignedPeak::filled)
                .count();
        return "Gap filling. Wherever a sample lacked a feature, " + TOOL
                + " searched its raw run at the time that its drift predicted, and so added "
                + Text.count(peaks, "peak") + "."
                + when(refit, "All runs were then fitted together, to deconvolve compounds that co-elute.");
    }

    static String filter(FeatureFilter filter, Alignment before, FilterResult result) {
        Blanks blanks = filter.blanks();
        Occurrence occurrence = filter.occurrence();
        boolean anyBlank = !blanks.names().isEmpty();
        boolean subtracted = anyBlank && blanks.treatment() == Blanks.Treatment.SUBTRACT;
        String where = occurrence.groupColumn().isEmpty() ? "" : " of every " + occurrence.groupColumn();
        return "Filtering. With " + TOOL + ", " + result.removed().size() + " of "
                + Text.count(before.features().size(), "feature") + " were removed, and "
                + result.alignment().samples().size() + " of "
                + Text.count(before.samples().size(), "run") + " were kept as samples."
                + window(filter.from(), filter.to())
                + when(
                        !filter.droppedFeatures().isEmpty(),
                        "These were dropped by choice: " + String.join(", ", filter.droppedFeatures()) + ".")
                + when(subtracted, "The blanks' areas were subtracted.")
                + when(
                        anyBlank && blanks.ratio() > 0,
                        "Features of the blanks were removed unless the samples had " + Text.number(blanks.ratio())
                                + " times as much.")
                + when(
                        anyBlank && !subtracted && blanks.ratio() == 0,
                        "Features that occurred in a blank were removed.")
                + when(
                        filter.leastPercent() > 0,
                        "Features that exceeded " + Text.number(filter.leastPercent()) + "% of no sample were removed.")
                + when(
                        occurrence.leastSamples() > 1,
                        "Features in fewer than " + occurrence.leastSamples() + " samples" + where + " were removed.")
                + when(
                        occurrence.leastShare() > 0,
                        "Features in less than " + Text.percent(occurrence.leastShare()) + " of the samples" + where
                                + " were removed.")
                + when(
                        !filter.keptFeatures().isEmpty(),
                        "These were exempt: " + String.join(", ", filter.keptFeatures()) + ".")
                + " In all, "
                + Text.percent(Math.max(0, 1 - AreaAccount.total(result.alignment()) / AreaAccount.total(before)))
                + " of the area was removed.";
    }

    public static String identification(Identifier identifier, int entries, List<Identification> found) {
        return "Identification. With " + TOOL + ", " + Text.count(found.size(), "feature")
                + " were compared with a library of " + Text.count(entries, "compound")
                + ", by the weighted cosine of their mass spectra and by their retention indices, as far as both sides had them. A name took a score of at least "
                + Text.number(identifier.leastScore()) + ", at an index tolerance of "
                + Text.number(identifier.indexTolerance()) + ".";
    }

    static String quantification(Quantifier quantifier, Quantifier.Result amounts, boolean factors) {
        String weights =
                switch (quantifier.weight()) {
                    case NONE -> "unweighted least squares";
                    case INVERSE -> "least squares with weights of 1/x";
                    case INVERSE_SQUARE -> "least squares with weights of 1/x^2";
                };
        return "Quantification. Areas were turned into amounts with " + TOOL + "."
                + when(
                        !quantifier.standard().isEmpty(),
                        "They were taken relative to the internal standard " + quantifier.standard()
                                + (quantifier.standardAmount().isEmpty()
                                        ? ""
                                        : " (amount: " + quantifier.standardAmount() + ")")
                                + ".")
                + when(
                        !amounts.lines().isEmpty(),
                        "Calibration lines for " + Text.count(amounts.lines().size(), "compound") + " were fitted by "
                                + weights + (quantifier.throughOrigin() ? ", through the origin." : "."))
                + when(factors, "Response factors were applied from a table.")
                + when(
                        !quantifier.like().isEmpty(),
                        "Compounds without a line or factor were measured like " + quantifier.like() + ".")
                + when(
                        !quantifier.per().isEmpty(),
                        "The amounts were divided by " + String.join(" and ", quantifier.per()) + ".");
    }

    static String matrix(MatrixStep step, int samples, int columns) {
        MatrixOptions options = step.options();
        String scale =
                switch (options.scale()) {
                    case AREA -> "as it is";
                    case RELATIVE -> "as a percentage of the sample's total";
                    case RATIO -> "as a ratio to the internal standard " + options.standard();
                    case PRESENCE -> "as present or absent";
                    case LOG -> "as its natural logarithm";
                    case CLR -> "as its centred log-ratio (Aitchison 1982, J. R. Stat. Soc. B 44:139)";
                };
        String zeros =
                switch (options.zeros()) {
                    case HALF_MINIMUM -> "Zeros were replaced by half of the sample's smallest value.";
                    case PSEUDOCOUNT -> "A pseudocount of " + Text.number(options.pseudocount()) + " was added first.";
                    case MISSING -> "Zeros were left missing.";
                };
        return "Matrix. With " + TOOL + ", the " + options.column() + " of each of "
                + Text.count(columns, step.sumBy().isEmpty() ? "feature" : "sum") + " in "
                + Text.count(samples, "sample") + " was taken " + scale + "."
                + when(
                        !step.sumBy().isEmpty(),
                        "The features were first summed by " + step.sumBy().replace('_', ' ') + ".")
                + when(
                        step.commonLimit() > 0,
                        "Peaks below " + Text.number(step.commonLimit())
                                + "% of their sample's area counted as absent.")
                + when(options.scale() == MatrixOptions.Scale.LOG || options.scale() == MatrixOptions.Scale.CLR, zeros);
    }

    /** Takes what a model's terms were tested against; empty for groups alone. */
    public static String comparison(ComparedMatrix.Request request, Profiles profiles, String design) {
        Comparison.Settings settings = request.settings();
        String distance =
                switch (settings.distance()) {
                    case BRAY_CURTIS -> "Bray-Curtis";
                    case JACCARD -> "Jaccard";
                    case EUCLIDEAN -> "Euclidean";
                };
        String transform =
                switch (request.transform()) {
                    case NONE -> "";
                    case SQRT -> " of their square roots";
                    case LOG1P -> " of log(1 + x)";
                    case HELLINGER -> " after a Hellinger transform";
                    case WISCONSIN -> " after a Wisconsin double standardisation";
                };
        return "Comparison. The profiles of " + Text.count(profiles.samples().size(), "sample") + " in "
                + Text.count(profiles.features().size(), "feature") + " were compared with " + TOOL
                + " by PERMANOVA (Anderson 2001, Austral Ecol. 26:32) on " + distance + " distances" + transform
                + ", with up to " + settings.permutations() + " permutations (seed " + settings.seed() + ")."
                + when(
                        request.model().isBlank(),
                        "The groups were those of " + request.matrices().group() + ".")
                + when(
                        !request.model().isBlank(),
                        "The model was " + request.model().replace("`", "")
                                + " (McArdle and Anderson 2001, Ecology 82:290), and each term was tested after "
                                + (request.by() == Design.By.TERMS ? "those before it." : "all others."))
                + when(!design.isEmpty(), design.replaceFirst("^Took", "The test took"))
                + when(
                        !request.matrices().strata().isEmpty(),
                        "Permutations stayed within " + request.matrices().strata() + ".")
                + when(
                        design.isEmpty(),
                        "Pairs of groups were adjusted by Holm's method, and equal dispersion was tested as in Anderson (2006, Biometrics 62:245).")
                + " Tests of single features were adjusted as in Benjamini and Hochberg (1995, J. R. Stat. Soc. B 57:289).";
    }

    public static String warping(Warper warper, Warping warping) {
        return "Warping. With " + TOOL + ", " + Text.count(warping.warps().size(), "run") + " were warped to the run "
                + warping.reference().name()
                + " by dynamic time warping, as in ChromA (Hoffmann and Stoye 2009, Bioinformatics 25:2080), with the local function "
                + OwnFlags.word(warper.function()) + "."
                + when(warper.maxLag() < 1, "The lag was limited to " + Text.percent(warper.maxLag()) + " of the run.")
                + when(
                        warping.warps().stream()
                                .anyMatch(warp -> !warp.anchors().isEmpty()),
                        "The paths were held to anchors, within " + Text.count(warper.radius(), "scan") + ".");
    }

    public static String tracking(PeakTracker tracker, BlobTable reference, int targets) {
        return "Peak tracking. With " + TOOL + ", the peaks of " + reference.name() + " were tracked in "
                + Text.count(targets, "further GCxGC run")
                + " by a search oval (Wardlaw et al. 2008, Environ. Sci. Technol. 42:7166), with a search distance of "
                + Text.number(tracker.searchDistance()) + " min and a ratio of " + Text.number(tracker.ratio()) + ".";
    }
}
