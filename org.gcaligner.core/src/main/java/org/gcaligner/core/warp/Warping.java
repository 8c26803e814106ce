package org.gcaligner.core.warp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/** Several runs warped to one reference, in the order of the runs. */
public record Warping(RawRun reference, List<Warp> warps, List<String> warnings) {
    private static final String ORIGINAL_TIME = "original_rt";

    public Warping {
        warps = List.copyOf(warps);
        warnings = List.copyOf(warnings);
    }

    /** Moves the peaks of these runs to the reference's times. Samples are matched to runs by name, with or without a file ending. */
    public PeakTable correct(PeakTable peaks) {
        return correct(peaks, Map.of());
    }

    /** Likewise, where a sample may also have the name that its run's file gives it. Takes the runs' names by those. */
    public PeakTable correct(PeakTable peaks, Map<String, String> runsBySample) {
        Map<String, DoubleUnaryOperator> maps =
                new LinkedHashMap<>(Map.of(reference.name(), DoubleUnaryOperator.identity()));
        warps.forEach(warp -> maps.put(warp.run().name(), warp.timeMap()));
        Map<String, DoubleUnaryOperator> byRun = Map.copyOf(maps);
        runsBySample.forEach((sample, run) -> maps.computeIfAbsent(sample, any -> byRun.get(run)));
        List<Sample> samples = new ArrayList<>();
        for (Sample sample : peaks.samples()) {
            DoubleUnaryOperator map =
                    maps.getOrDefault(sample.name(), maps.get(sample.name().replaceFirst("\\.[A-Za-z]+$", "")));
            if (map == null) {
                throw new BadInputException(
                        "Sample '" + sample.name() + "' of the peak table has no raw run. The runs are "
                                + Text.some(maps.keySet()) + "; name each sample as its run.");
            }
            samples.add(Sample.of(
                    sample.name(),
                    sample.peaks().stream()
                            .map(peak -> peak.withRt(Text.round(map.applyAsDouble(peak.rt()), 9))
                                    .withAttributes(
                                            Stream.concat(peak.attributes().stream(), Stream.of(Text.number(peak.rt())))
                                                    .toList()))
                            .toList()));
        }
        PeakColumns columns = peaks.columns();
        Attribute original = new Attribute(Text.distinct(ORIGINAL_TIME, new HashSet<>(columns.attributeNames())), true);
        return new PeakTable(
                samples,
                new PeakColumns(
                        Stream.concat(columns.attributes().stream(), Stream.of(original))
                                .toList(),
                        columns.areaPosition(),
                        columns.indexed()),
                peaks.warnings());
    }
}
