package org.gcaligner.io.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.cells.TextDecoder;

/** Shimadzu's raw file of a GC run: an OLE2 container with each detector's signal and peak table. The layout was checked on one run, against its export. */
public final class GcdFile {
    private static final int SIGNAL_MARK = 17_234;
    private static final int SIGNAL_HEADER = 24;
    private static final int TABLE_HEADER = 20;
    private static final int PEAK_BYTES = 792;
    private static final double MINUTE = 60_000;
    private static final Pattern SAMPLE = Pattern.compile("<smpl_name>@StoX@((?:\\p{XDigit}{2})++)<");
    private static final Pattern DETECTOR = Pattern.compile("<DSN>([^<]*)</DSN>");

    /** A detector's points, the first of which lies at half a step. The step is in minutes. */
    // It is never compared.
    @SuppressWarnings("ArrayRecordComponent")
    public record Signal(String detector, double step, double[] values) {}

    private final Path file;
    private final Map<String, byte[]> streams = new TreeMap<>();

    private GcdFile(Path file) {
        this.file = file;
    }

    private static boolean isContainer(Path file) throws IOException {
        try (InputStream in = Gzip.open(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0});
        }
    }

    /** Empty if the file is something else, such as a workbook. */
    public static Optional<GcdFile> open(Path file) {
        if (!Files.isRegularFile(file) || !Inputs.guarded(file, () -> isContainer(file))) {
            return Optional.empty();
        }
        Inputs.guarded(file, () -> {
            Gzip.requireAtMost(file, "the file", Limits.FILE_BYTES);
            return file;
        });
        GcdFile gcd = new GcdFile(file);
        try (InputStream in = Gzip.open(file);
                POIFSFileSystem container = new POIFSFileSystem(in)) {
            DirectoryNode root = container.getRoot();
            for (String folder : List.of("LSS Raw Data", "LSS Data Processing")) {
                if (root.hasEntry(folder) && root.getEntry(folder) instanceof DirectoryNode node) {
                    gcd.take(node, "Chromatogram Ch\\d+|2D Data Item|PT-GC.*", folder + "/");
                }
            }
            gcd.take(root, "File Property", "");
        } catch (IOException | RuntimeException e) {
            // POI reports damage by exceptions of any kind. A workbook's own reader words them.
            if (Inputs.fileName(file).matches("(?i).*\\.gcd(\\.gz)?")) {
                throw gcd.damaged();
            }
            return Optional.empty();
        }
        return Optional.of(gcd)
                .filter(any -> gcd.streams.keySet().stream().anyMatch(name -> name.contains("/Chromatogram Ch")));
    }

    private void take(DirectoryNode folder, String names, String prefix) throws IOException {
        for (String name : folder.getEntryNames()) {
            if (name.matches(names)) {
                try (InputStream in = folder.createDocumentInputStream(name)) {
                    byte[] bytes = in.readNBytes((int) Limits.TRACE_BYTES);
                    if (bytes.length > 0) {
                        streams.put(prefix + name, bytes);
                    }
                }
            }
        }
    }

    private String text(String stream) {
        return new String(streams.getOrDefault(stream, new byte[0]), StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    private List<ByteBuffer> streams(String prefix) {
        return streams.entrySet().stream()
                .filter(stream -> stream.getKey().startsWith(prefix))
                .map(stream -> ByteBuffer.wrap(stream.getValue()).order(ByteOrder.LITTLE_ENDIAN))
                .toList();
    }

    /** That in the file, or else the file's own. */
    public String sample() {
        Matcher name = SAMPLE.matcher(text("File Property"));
        return name.find()
                ? TextDecoder.decode(file.toString(), HexFormat.of().parseHex(name.group(1)), "", new ArrayList<>())
                        .replace("\0", "")
                        .strip()
                : Inputs.stem(file);
    }

    public String detector(int channel) {
        return DETECTOR.matcher(text("LSS Raw Data/2D Data Item"))
                .results()
                .skip(channel)
                .map(name -> name.group(1))
                .findFirst()
                .orElse("Ch" + (channel + 1));
    }

    public List<Signal> signals() {
        List<Signal> signals = new ArrayList<>();
        for (ByteBuffer stream : streams("LSS Raw Data/Chromatogram Ch")) {
            if (stream.limit() < SIGNAL_HEADER
                    || stream.getInt(0) != SIGNAL_MARK
                    || stream.getInt(4) <= 0
                    || stream.getInt(8) != (stream.limit() - SIGNAL_HEADER) / Double.BYTES) {
                throw new BadInputException(
                        file
                                + ": the signal is damaged, or stored in a way that is not known. Export the run from LabSolutions as ASCII or ANDI.");
            }
            double[] values = new double[stream.getInt(8)];
            stream.position(SIGNAL_HEADER).asDoubleBuffer().get(values);
            signals.add(new Signal(detector(signals.size()), stream.getInt(4) / MINUTE, values));
        }
        return signals;
    }

    /** For each detector, a row per peak: time, area, height, start and end. */
    public List<List<List<Double>>> peakTables() {
        List<List<List<Double>>> tables = new ArrayList<>();
        for (ByteBuffer table : streams("LSS Data Processing/PT-GC")) {
            if (table.limit() < TABLE_HEADER || table.getInt(4) * (long) PEAK_BYTES != table.limit() - TABLE_HEADER) {
                throw new BadInputException(
                        file
                                + ": the peak table is damaged, or stored in a way that is not known. Integrate the run, or export its peaks from LabSolutions as ASCII.");
            }
            IntFunction<Double> minutes = at -> Text.round(table.getInt(at) / MINUTE, 7);
            tables.add(IntStream.iterate(TABLE_HEADER, at -> at < table.limit(), at -> at + PEAK_BYTES)
                    .mapToObj(at -> List.of(
                            minutes.apply(at + 4),
                            Text.round(table.getDouble(at + 8), 9),
                            Text.round(table.getDouble(at + 24), 9),
                            minutes.apply(at + 56),
                            minutes.apply(at + 60)))
                    .toList());
        }
        return tables;
    }

    private BadInputException damaged() {
        return new BadInputException(file + ": the file is cut off or damaged. Copy it again.");
    }
}
