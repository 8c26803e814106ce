package org.gcaligner.io;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warp;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.io.internal.runs.MzMlWriter;
import org.gcaligner.io.internal.runs.ScanFormats;
import org.gcaligner.io.internal.runs.Scans;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.io.table.Table;

/** Writes runs at the reference's times, for other programs: scans as mzML, and a trace as a table. */
public final class WarpedRuns {
    /** So much of a run's own times is kept, so that scans which map to one scan of the reference still rise. */
    private static final double OWN_SHARE = 1e-4;

    /** A file describes its first scan within so many bytes. */
    private static final int DESCRIBED_WITHIN = 1 << 16;

    private WarpedRuns() {}

    /** The content for each file's name, the reference's among them. Scans are read again as they are written, so their masses stay exact. */
    public static Map<String, OutputFiles.Content> of(Warping warping, List<RunFiles.Located> runs) {
        Map<String, DoubleUnaryOperator> maps = warping.warps().stream()
                .collect(Collectors.toMap(warp -> warp.run().name(), Warp::timeMap));
        Map<String, OutputFiles.Content> files = new LinkedHashMap<>();
        for (RunFiles.Located located : runs) {
            RawRun run = located.run();
            DoubleUnaryOperator map = maps.getOrDefault(run.name(), DoubleUnaryOperator.identity());
            DoubleUnaryOperator rising = rt -> map.applyAsDouble(rt) + OWN_SHARE * (rt - map.applyAsDouble(rt));
            files.put(
                    run.name() + (run.isSingleChannel() ? ".tsv" : ".mzML"),
                    run.isSingleChannel()
                            ? OutputFiles.tsv(table(warping, run))
                            : out -> writeScans(located, rising, out));
        }
        return files;
    }

    /** On the reference's own points, which are evenly spaced as other programs expect. */
    private static Table table(Warping warping, RawRun run) {
        RawRun reference = warping.reference();
        return Table.of(List.of(Column.number("rt"), Column.number("signal")), () -> {
            double[] signal = warping.warps().stream()
                    .filter(warp -> warp.run().name().equals(run.name()))
                    .findFirst()
                    .map(Warp::warpedIonCurrent)
                    .orElseGet(() -> IntStream.range(0, run.scanCount())
                            .mapToDouble(run::totalIonCurrent)
                            .toArray());
            return IntStream.range(0, signal.length)
                    .mapToObj(scan -> List.of(Text.round(reference.rt(scan), 10), Text.round(signal[scan], 10)));
        });
    }

    private static void writeScans(RunFiles.Located located, DoubleUnaryOperator map, OutputStream out) {
        RawRun run = located.run();
        MzMlWriter writer = new MzMlWriter(
                out,
                run.scanCount(),
                ScanFormats.streamed(
                        located.file(),
                        in -> new String(in.readNBytes(DESCRIBED_WITHIN), StandardCharsets.ISO_8859_1)));
        Scans kinds = new Scans(run.name(), Binning.ROUND);
        ScanFormats.read(located.file(), kinds, new ArrayList<>());
        ScanFormats.read(
                located.file(),
                new Scans(run.name(), Binning.ROUND).heardBy((seconds, sim, mz, intensities) -> {
                    if (!sim || kinds.leftOut() == 0) {
                        writer.add(60 * map.applyAsDouble(seconds / 60), mz, intensities);
                    }
                }),
                new ArrayList<>());
        writer.finish();
    }
}
