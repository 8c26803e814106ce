package org.gcaligner.core.identify;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Sample;

/** Whether the features' retention indices and a library's can be compared. */
final class IndexScales {
    /** Lee's scale is about six times below Kovats's, and that of fatty acid methyl esters 300 times above it. */
    private static final double OTHER_SCALE = 4.5;

    private IndexScales() {}

    /** NaN for a feature without one. */
    static double[] ofFeatures(Alignment alignment) {
        if (alignment.axis() == Axis.RI) {
            return alignment.features().stream().mapToDouble(Feature::position).toArray();
        }
        Annotations annotations = Annotations.of(
                alignment.columns(),
                alignment.peaks().samples().stream().map(Sample::peaks).toList());
        return IntStream.range(0, alignment.features().size())
                .mapToDouble(feature -> Stats.median(alignment.members(feature).stream()
                        .mapToDouble(member -> annotations.index(member.peak().peak()))
                        .toArray()))
                .toArray();
    }

    private static double typical(List<LibraryEntry> library) {
        return Stats.median(library.stream().mapToDouble(LibraryEntry::index).toArray());
    }

    static boolean differ(double[] indices, List<LibraryEntry> library) {
        return Math.abs(Math.log(Stats.median(indices) / typical(library))) > Math.log(OTHER_SCALE);
    }

    static Optional<String> whyUnusable(double[] indices, List<LibraryEntry> library) {
        double own = Stats.median(indices);
        double listed = typical(library);
        String risk = " Spectra alone cannot tell isomers apart. ";
        if (indices.length == 0 || Double.isNaN(own) != Double.isNaN(listed)) {
            return Optional.of(
                            Double.isNaN(own)
                                    ? "The library's retention indices go unused, because the peaks have none." + risk
                                            + "Compute indices from an alkane ladder before aligning."
                                    : "The peaks' retention indices go unused, because the library has none." + risk
                                            + "Check the runners-up, or use a library with indices for your kind of column "
                                            + Setting.COLUMN_TYPE + ".")
                    .filter(any -> indices.length > 0);
        }
        return Optional.of("The retention indices go unused, because their scales differ: the peaks' lie around "
                        + Text.number(Math.rint(own)) + " and the library's around " + Text.number(Math.rint(listed))
                        + ", as methyl ester and alkane indices do." + risk
                        + "Compute the indices on the library's scale.")
                .filter(any -> differ(indices, library));
    }
}
