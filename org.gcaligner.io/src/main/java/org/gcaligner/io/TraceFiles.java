package org.gcaligner.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.traces.TraceFormats;

/** Reads raw runs as traces, several at once, and holds only those that are being worked on. docs/formats.md lists the formats. */
public final class TraceFiles {
    /** What one run may need while it is read. */
    private static final long BYTES_PER_RUN = 128L << 20;

    private final List<Path> inputs;
    private final ReadOptions options;
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> formats = new TreeSet<>();
    private final Set<String> detectors = new TreeSet<>();
    private final Set<String> names = new HashSet<>();
    private final List<String> renamed = new ArrayList<>();
    private long points;

    /** Takes files and folders. */
    public TraceFiles(List<Path> inputs, ReadOptions options) {
        this.inputs = List.copyOf(inputs);
        this.options = options;
    }

    /** One run, from its file or its .D folder. */
    public static Trace read(Path run) {
        return new TraceFiles(List.of(run), ReadOptions.DEFAULT)
                .map((trace, file) -> trace, Progress.NONE)
                .get(0);
    }

    /** Reads all runs, once. The work gets each trace and the name of its file, on any thread; its results come in the order of the runs. */
    public <T> List<T> map(BiFunction<Trace, String, T> work, Progress progress) {
        int atOnce = (int) Math.max(
                1,
                Math.min(
                        2L * Runtime.getRuntime().availableProcessors(),
                        Runtime.getRuntime().maxMemory() / BYTES_PER_RUN));
        List<T> results = new ArrayList<>();
        Inputs.readInBatches(
                inputs,
                new Inputs.Search("raw run", TraceFormats::isRunFolder, options.skipBroken(), atOnce),
                (file, own) -> TraceFormats.read(file, options, Binning.ROUND, own),
                batch -> {
                    List<TraceFormats.Run> runs =
                            batch.stream().flatMap(List::stream).toList();
                    List<Trace> traces = runs.stream().map(this::noted).toList();
                    results.addAll(IntStream.range(0, runs.size())
                            .parallel()
                            .mapToObj(i -> work.apply(
                                    traces.get(i),
                                    Inputs.runName(runs.get(i).file().toString())))
                            .toList());
                },
                warnings,
                progress);
        if (!renamed.isEmpty()) {
            warnings.add("Sample names clash, so later ones were renamed: " + Text.some(renamed) + ".");
        }
        if (detectors.stream()
                                .map(name -> name.replaceAll("\\d.*", ""))
                                .distinct()
                                .count()
                        > 1
                && options.detector().isEmpty()) {
            warnings.add("The runs are from different detectors, whose areas may not compare: " + Text.some(detectors)
                    + ". Set the detector " + Setting.DETECTOR + " to take one.");
        }
        return results;
    }

    private Trace noted(TraceFormats.Run run) {
        Trace trace = run.channel().trace();
        String name = Text.distinct(trace.name(), names);
        if (!name.equals(trace.name())) {
            renamed.add(name);
        }
        formats.add(run.channel().format());
        if (!run.channel().detector().isEmpty()) {
            detectors.add(run.channel().detector());
        }
        points += trace.size();
        return trace.renamed(name);
    }

    /** Of the reading so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What was read, in a line. */
    public String summary() {
        return "Read " + Text.count(names.size(), "run") + " with " + Text.count(points, "point") + " ("
                + String.join(", ", formats) + ")"
                + (detectors.isEmpty() ? "." : ", from the detector " + Text.some(detectors) + ".");
    }
}
