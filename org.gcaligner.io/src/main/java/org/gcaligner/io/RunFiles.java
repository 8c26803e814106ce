package org.gcaligner.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.runs.ScanFormats;
import org.gcaligner.io.internal.runs.Scans;
import org.gcaligner.io.internal.traces.TraceFormats;

/** Reads raw runs whole, for warping: scans of mass spectra, or one detector's trace. A run is named after its file or its .D folder. */
public final class RunFiles {
    /**
     * A run, and the file that holds it.
     *
     * @param sample the name that the file gives it, which the integrator's table has
     */
    public record Located(RawRun run, Path file, String sample) {
        public Located(RawRun run, Path file) {
            this(run, file, run.name());
        }
    }

    /** The runs' names by their samples', for {@link Warping#correct(PeakTable, Map)}. */
    public static Map<String, String> runsBySample(List<Located> runs) {
        Set<String> taken = new HashSet<>();
        Map<String, String> names = new HashMap<>();
        runs.forEach(located -> names.put(Text.distinct(located.sample, taken), located.run.name()));
        return names;
    }

    private RunFiles() {}

    /** Reads files and folders. Warnings are added to the list. */
    public static List<RawRun> read(List<Path> inputs, Binning binning, List<String> warnings, Progress progress) {
        return locate(inputs, binning, ReadOptions.DEFAULT, warnings, progress).stream()
                .map(Located::run)
                .toList();
    }

    /** Like {@link #read(List, Binning, List, Progress)}, with the options for traces. */
    public static List<Located> locate(
            List<Path> inputs, Binning binning, ReadOptions options, List<String> warnings, Progress progress) {
        List<Located> runs = Inputs.readAll(
                        inputs,
                        "raw run",
                        TraceFormats::isRunFolder,
                        false,
                        (file, own) -> read(file, binning, options, own),
                        warnings,
                        progress)
                .stream()
                .flatMap(List::stream)
                .toList();
        Iterator<String> names = Inputs.distinct(
                        runs.stream().map(located -> located.run.name()).toList(), warnings)
                .iterator();
        return runs.stream()
                .map(located -> new Located(located.run.renamed(names.next()), located.file, located.sample))
                .toList();
    }

    /** Where a run has both full and SIM scans, the full scans alone. */
    public static RawRun read(Path file, Binning binning) {
        return read(file, binning, ReadOptions.DEFAULT, new ArrayList<>()).get(0).run;
    }

    /** What was read, in a line. */
    public static String summary(List<RawRun> runs) {
        return "Read " + Text.count(runs.size(), "raw run") + " with "
                + Text.count(runs.stream().mapToLong(RawRun::scanCount).sum(), "scan") + ": "
                + Text.some(runs.stream().map(RawRun::name).toList()) + ".";
    }

    private static List<Located> read(Path input, Binning binning, ReadOptions options, List<String> warnings) {
        String name = Inputs.runName(input.toString());
        // Scans need no times to be warped, as a trace does.
        if (!Files.isDirectory(input) && ScanFormats.holdsScans(input)) {
            return List.of(new Located(ScanFormats.read(input, new Scans(name, binning), warnings), input));
        }
        List<TraceFormats.Run> runs = TraceFormats.read(input, options, binning, warnings);
        return runs.stream()
                .map(run -> new Located(
                        (run.channel().trace().scans().orElse(null) instanceof RawRun scans
                                        ? scans
                                        : RawRun.of(run.channel().trace()))
                                .renamed(runs.size() > 1 ? run.channel().trace().name() : name),
                        run.file(),
                        run.channel().trace().name()))
                .toList();
    }
}
