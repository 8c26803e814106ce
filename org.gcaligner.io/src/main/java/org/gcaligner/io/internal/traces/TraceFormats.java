package org.gcaligner.io.internal.traces;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.TextDecoder;
import org.gcaligner.io.internal.cells.TextSplitter;
import org.gcaligner.io.internal.files.Content;
import org.gcaligner.io.internal.files.GcdFile;
import org.gcaligner.io.internal.files.VendorRuns;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.runs.MassAccuracy;
import org.gcaligner.io.internal.runs.ScanFormats;
import org.gcaligner.io.internal.runs.Scans;

/** Recognises a run's file or folder, reads its channels, and chooses among them. */
public final class TraceFormats {
    /** A channel that shows no peak as clear as this is empty. */
    private static final Integrator CLEAR = Integrator.DEFAULT.withLeastSignalToNoise(100);

    /** A run's chosen channel, and the file that holds it. */
    public record Run(Channel channel, Path file) {}

    /** Lines of a text that may be no points. */
    private static final int HEADER_LINES = 1000;

    private TraceFormats() {}

    /** An Agilent .D folder is one run, and so is Waters's .raw. */
    public static boolean isRunFolder(Path folder) {
        return Inputs.fileName(folder).toUpperCase(Locale.ROOT).matches(".*\\.(D|RAW)");
    }

    /** One run, unless it is a text that holds several. Warnings are added to the list. */
    public static List<Run> read(Path input, ReadOptions options, Binning binning, List<String> warnings) {
        Reading reading = new Reading(options, Inputs.stem(input), false, warnings);
        List<Run> runs = chosen(input, binning, reading);
        if (runs.stream()
                .map(run -> run.channel.trace())
                .anyMatch(trace -> trace.scans().isEmpty() && Polarity.seemsReversed(trace))) {
            reading.warn(
                    input.toString(),
                    "the signal's peaks seem to point down, and only those that point up are integrated. If the detector's polarity was reversed, export the signal inverted.");
        }
        return runs;
    }

    private static List<Run> chosen(Path input, Binning binning, Reading reading) {
        if (!Files.isDirectory(input)) {
            return channels(input, binning, reading).stream()
                    .map(channels -> choose(
                            input,
                            channels.stream()
                                    .map(channel -> new Run(channel, input))
                                    .toList(),
                            reading))
                    .toList();
        }
        List<Run> runs = Inputs.list(input).stream()
                .filter(file -> Inputs.fileName(file).matches("(?i).*\\.ch|data\\.ms|datasim\\.ms"))
                .sorted(Comparator.comparing(file -> !Inputs.fileName(file).equalsIgnoreCase("data.ms")))
                .map(file -> new Run(channels(file, binning, reading).get(0).get(0), file))
                .toList();
        if (runs.isEmpty()) {
            throw new NoTableException(input
                    + ": this run's folder holds no .ch file and no data.ms. Export the run as AIA/ANDI or mzML.");
        }
        return List.of(choose(input, runs, reading));
    }

    private static List<List<Channel>> channels(Path file, Binning binning, Reading reading) {
        VendorRuns.requireNone(file);
        String head = ScanFormats.head(file);
        Path folder = file.toAbsolutePath().getParent();
        String ofFolder = folder != null && isRunFolder(folder) ? Inputs.stem(folder) : "";
        String name = Inputs.fileName(file);
        if (ScanFormats.holdsScans(file)) {
            MassAccuracy masses = new MassAccuracy();
            RawRun run = ScanFormats.read(
                    file,
                    new Scans(ofFolder.isEmpty() ? Inputs.stem(file) : ofFolder, binning)
                            .timedIn(reading.options().timeUnit())
                            .heardBy(masses),
                    reading.warnings());
            if (masses.isAccurate()) {
                reading.warn(
                        file.toString(),
                        "the accurate masses were rounded to whole numbers. Ions with the same nominal mass are summed, and cannot tell two compounds apart.");
            }
            return List.of(
                    List.of(Channel.ofScans(file.toString(), name.equalsIgnoreCase("datasim.ms") ? "SIM" : "MS", run)));
        }
        if (ScanFormats.isNetCdf(head)) {
            Channel channel = ScanFormats.withNetCdf(file, cdf -> AndiTrace.read(file, cdf, reading.options()));
            return List.of(List.of(channel));
        }
        if (head.startsWith("PK\3\4") && !name.matches("(?i).*\\.xls[xm]")) {
            return List.of(OpenLabArchive.read(file, reading));
        }
        if (!AgilentChannel.version(head.getBytes(StandardCharsets.ISO_8859_1)).isEmpty()) {
            return List.of(List.of(new AgilentChannel(file.toString(), bytes(file), 0, reading)
                    .read(ofFolder.isEmpty() ? "" : Inputs.stem(file), ofFolder, Inputs.stem(file))));
        }
        if (name.matches("(?i).*\\.(ch|ms)")) {
            throw new BadInputException(
                    file
                            + ": the file is empty, damaged or of an unknown version. Copy it again, or export it as AIA/ANDI.");
        }
        return TextDecoder.isText(head.getBytes(StandardCharsets.ISO_8859_1))
                ? ofText(file, reading)
                : ofBinary(file, reading);
    }

    private static List<List<Channel>> ofText(Path file, Reading reading) {
        byte[] bytes = bytes(file);
        Limits.requirePoints(
                file.toString(),
                IntStream.range(0, bytes.length).filter(i -> bytes[i] == '\n').count() - HEADER_LINES);
        String text =
                TextDecoder.decode(file.toString(), bytes, reading.options().encoding(), reading.warnings());
        if (JcampTrace.recognises(text)) {
            return List.of(List.of(JcampTrace.read(file.toString(), text, reading)));
        }
        return EzChrom.recognises(text)
                ? List.of(EzChrom.read(file.toString(), text, reading))
                : TextTraces.read(TextSplitter.split(file.toString(), text), reading);
    }

    private static List<List<Channel>> ofBinary(Path file, Reading reading) {
        Optional<GcdFile> gcd = GcdFile.open(file);
        if (gcd.isPresent()) {
            return List.of(gcd.get().signals().stream()
                    .map(signal -> Channel.of(
                            file.toString(),
                            signal.detector(),
                            "Shimadzu .gcd",
                            gcd.get().sample(),
                            Channel.evenTimes(signal.step() / 2, signal.step(), signal.values().length),
                            signal.values()))
                    .toList());
        }
        Content content = new Content(file, reading.options());
        if (content.kind() == Content.Kind.OTHER) {
            throw VendorRuns.refusal(file);
        }
        return TextTraces.read(content.grid(reading.warnings()), reading);
    }

    static byte[] bytes(Path file) {

        byte[] bytes = ScanFormats.streamed(file, in -> in.readNBytes((int) Limits.TRACE_BYTES + 1));
        Limits.requireBytes(file.toString(), "the unpacked trace", bytes.length, Limits.TRACE_BYTES);
        return bytes;
    }

    /** As for peak tables: the first with peaks, unless the user names one. */
    private static Run choose(Path input, List<Run> runs, Reading reading) {
        if (runs.size() == 1
                && (reading.options().detector().isEmpty()
                        || runs.get(0).channel.detector().isEmpty())) {
            return runs.get(0);
        }
        Map<Run, Integer> peaks = new LinkedHashMap<>();
        runs.forEach(run ->
                peaks.put(run, CLEAR.integrate(run.channel.trace()).peaks().size()));
        boolean all = !reading.options().detector().isEmpty()
                || peaks.values().stream().allMatch(count -> count == 0);
        List<Run> offered = runs.stream()
                .filter(run -> all || peaks.getOrDefault(run, 0) > 0)
                .toList();
        return offered.get(reading.chooseDetector(
                input.toString(),
                offered.stream().map(run -> run.channel.detector()).toList(),
                i -> peaks.getOrDefault(offered.get(i), 0)));
    }
}
