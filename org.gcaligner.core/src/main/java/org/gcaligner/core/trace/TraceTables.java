package org.gcaligner.core.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.deconvolution.internal.FailedFits;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/** Turns integrated traces into a table of peaks. */
public final class TraceTables {
    /** A single detector's table ends before the spectrum, and a plain integration's before the quantifier ion. */
    private static final List<OwnColumn> COLUMNS = OwnColumn.madeBy(Step.INTEGRATE);

    private static final int SPECTRUM = COLUMNS.indexOf(OwnColumn.SPECTRUM);
    private static final int DIGITS = 7;

    private TraceTables() {}

    /** A trace's peaks, which hold far less than the trace. The last cell of each is its spectrum. */
    public static Sample sample(Integration integration) {
        List<String> columns = columns(SPECTRUM + 1).attributeNames();
        return Sample.of(
                integration.name(),
                integration.peaks().stream().map(peak -> peak(peak, 1, columns)).toList());
    }

    /** Likewise, with a further cell for the ion to quantify by. */
    public static Sample sample(String name, List<Component> components) {
        List<String> columns = columns(COLUMNS.size()).attributeNames();
        return Sample.of(
                name,
                components.stream()
                        .map(component -> peak(component, 1, columns))
                        .toList());
    }

    /** Takes samples from {@link #sample}. The column of spectra is left out if none has any. */
    public static PeakTable table(List<Sample> samples, List<String> warnings) {
        int width = SPECTRUM;
        List<String> empty = new ArrayList<>();
        for (Sample sample : samples) {
            for (Peak peak : sample.peaks()) {
                width = peak.attributes().get(SPECTRUM).isEmpty()
                        ? width
                        : Math.max(width, peak.attributes().size());
            }
            if (sample.peaks().isEmpty()) {
                empty.add(sample.name());
            }
        }
        List<String> all = new ArrayList<>(warnings);
        if (!empty.isEmpty()) {
            all.add("Found no peak in " + Text.some(empty) + ". Unless these are blanks, check the detector "
                    + Setting.DETECTOR + " and the time window.");
        }
        all.addAll(failedFits(samples, columns(width)).warning("Deconvolution"));
        return new PeakTable(
                width > SPECTRUM
                        ? samples
                        : samples.stream().map(TraceTables::withoutSpectra).toList(),
                columns(width),
                all);
    }

    private static Sample withoutSpectra(Sample sample) {
        return sample.withPeaks(sample.peaks().stream()
                .map(peak -> peak.withAttributes(peak.attributes().subList(0, SPECTRUM)))
                .toList());
    }

    private static FailedFits failedFits(List<Sample> samples, PeakColumns columns) {
        Function<Peak, Set<TracePeak.Flag>> flags = OwnFlags.INTEGRATION.reader(columns);
        FailedFits failed = new FailedFits();
        for (Sample sample : samples) {
            double total = sample.peaks().stream().mapToDouble(Peak::area).sum();
            for (Peak peak : sample.peaks()) {
                if (flags.apply(peak).contains(TracePeak.Flag.FIT_FAILED)) {
                    failed.add(sample.name(), peak, total);
                }
            }
        }
        return failed;
    }

    private static PeakColumns columns(int count) {
        List<Attribute> attributes = new ArrayList<>();
        for (OwnColumn column : COLUMNS.subList(0, count)) {
            attributes.add(column == OwnColumn.INPUT_FLAGS ? OwnColumn.FLAGS.attribute() : column.attribute());
        }
        return new PeakColumns(attributes, 0, false);
    }

    /** Like {@link #peak(TracePeak, double, List)}. */
    public static Peak peak(Component component, double scale, List<String> columns) {
        return peak(component.peak(), component.quantIon(), scale, columns);
    }

    /** With a cell for each of these columns, which is empty for those that an integration does not have. The area is multiplied by the scale. */
    public static Peak peak(TracePeak peak, double scale, List<String> columns) {
        return peak(peak, 0, scale, columns);
    }

    private static Peak peak(TracePeak peak, int quantIon, double scale, List<String> columns) {
        List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        for (OwnColumn column : COLUMNS) {
            int place = column == OwnColumn.INPUT_FLAGS ? column.in(columns) : columns.indexOf(column.header());
            if (place >= 0) {
                cells.set(place, cell(column, peak, quantIon));
            }
        }
        return new Peak(Text.round(peak.rt(), DIGITS), Text.round(scale * peak.area(), DIGITS), Double.NaN, cells);
    }

    private static String cell(OwnColumn column, TracePeak peak, int quantIon) {
        return switch (column) {
            case HEIGHT -> Text.number(Text.round(peak.height(), DIGITS));
            case START -> Text.number(Text.round(peak.start(), DIGITS));
            case END -> Text.number(Text.round(peak.end(), DIGITS));
            case SIGNAL_TO_NOISE -> Text.number(Text.round(peak.signalToNoise(), 3));
            case INPUT_FLAGS -> flags(peak);
            case SPECTRUM -> peak.spectrum().toString();
            case QUANT_ION -> quantIon > 0 ? String.valueOf(quantIon) : "";
            default -> throw new IllegalArgumentException(column + " is not measured.");
        };
    }

    public static String flags(TracePeak peak) {
        return OwnFlags.words(peak.flags());
    }
}
