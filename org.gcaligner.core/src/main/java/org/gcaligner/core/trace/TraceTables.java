package org.gcaligner.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.deconvolution.internal.FailedFits;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/** Turns integrated traces into a table of peaks. */
public final class TraceTables {
    private static final List<String> NUMBERS = List.of("height", "start", "end", "signal_to_noise");
    private static final String QUANT_ION = "quant_ion";
    private static final int DIGITS = 7;

    private TraceTables() {}

    /** A trace's peaks, which hold far less than the trace. The last cell of each is its spectrum. */
    public static Sample sample(Integration integration) {
        return Sample.of(
                integration.name(),
                integration.peaks().stream()
                        .map(peak -> peak(peak, 1, columns(true, false).attributeNames()))
                        .toList());
    }

    /** Likewise, with a further cell for the ion to quantify by. */
    public static Sample sample(String name, List<Component> components) {
        List<String> columns = columns(true, true).attributeNames();
        return Sample.of(
                name,
                components.stream()
                        .map(component -> peak(component, 1, columns))
                        .toList());
    }

    /** Takes samples from {@link #sample}. The column of spectra is left out if none has any. */
    public static PeakTable table(List<Sample> samples, List<String> warnings) {
        int spectrum = columns(false, false).attributes().size();
        boolean spectra = samples.stream()
                .flatMap(sample -> sample.peaks().stream())
                .anyMatch(peak -> !peak.attributes().get(spectrum).isEmpty());
        List<String> all = new ArrayList<>(warnings);
        List<String> empty = samples.stream()
                .filter(sample -> sample.peaks().isEmpty())
                .map(Sample::name)
                .toList();
        if (!empty.isEmpty()) {
            all.add("Found no peak in " + Text.some(empty) + ". Unless these are blanks, check the detector "
                    + Setting.DETECTOR + " and the time window.");
        }
        all.addAll(failedFits(samples).warning("Deconvolution"));
        return new PeakTable(
                spectra
                        ? samples
                        : samples.stream()
                                .map(sample -> sample.withPeaks(sample.peaks().stream()
                                        .map(peak -> peak.withAttributes(
                                                peak.attributes().subList(0, spectrum)))
                                        .toList()))
                                .toList(),
                columns(
                        spectra,
                        samples.stream()
                                .flatMap(sample -> sample.peaks().stream())
                                .anyMatch(peak -> peak.attributes().size() > spectrum + 1)),
                all);
    }

    private static FailedFits failedFits(List<Sample> samples) {
        FailedFits failed = new FailedFits();
        for (Sample sample : samples) {
            double total = sample.peaks().stream().mapToDouble(Peak::area).sum();
            for (Peak peak : sample.peaks()) {
                if (peak.attributes().get(NUMBERS.size()).contains("fit-failed")) {
                    failed.add(sample.name(), peak, total);
                }
            }
        }
        return failed;
    }

    private static PeakColumns columns(boolean spectra, boolean parted) {
        return new PeakColumns(
                Stream.concat(
                                NUMBERS.stream().map(name -> new Attribute(name, true)),
                                Stream.of(
                                                new Attribute("flags", false),
                                                new Attribute("spectrum", false),
                                                new Attribute(QUANT_ION, true))
                                        .limit(spectra ? parted ? 3 : 2 : 1))
                        .toList(),
                0,
                false);
    }

    /** Like {@link #peak(TracePeak, double, List)}. */
    public static Peak peak(Component component, double scale, List<String> columns) {
        Peak peak = peak(component.peak(), scale, columns);
        return peak.withAttributes(IntStream.range(0, columns.size())
                .mapToObj(i -> columns.get(i).equals(QUANT_ION) && component.quantIon() > 0
                        ? String.valueOf(component.quantIon())
                        : peak.attributes().get(i))
                .toList());
    }

    /** With a cell for each of these columns, which is empty for those that an integration does not have. The area is multiplied by the scale. */
    public static Peak peak(TracePeak peak, double scale, List<String> columns) {
        return new Peak(
                Text.round(peak.rt(), DIGITS),
                Text.round(scale * peak.area(), DIGITS),
                Double.NaN,
                columns.stream()
                        .map(column -> switch (column) {
                            case "height" -> Text.number(Text.round(peak.height(), DIGITS));
                            case "start" -> Text.number(Text.round(peak.start(), DIGITS));
                            case "end" -> Text.number(Text.round(peak.end(), DIGITS));
                            case "signal_to_noise" -> Text.number(Text.round(peak.signalToNoise(), 3));
                            case "flags", "input_flags" -> flags(peak);
                            case "spectrum" -> peak.spectrum().toString();
                            default -> "";
                        })
                        .toList());
    }

    public static String flags(TracePeak peak) {
        return peak.flags().stream()
                .map(flag -> flag.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .collect(Collectors.joining(" "));
    }
}
