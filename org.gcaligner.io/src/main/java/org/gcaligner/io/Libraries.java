package org.gcaligner.io;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureNames;
import org.gcaligner.core.identify.LibraryEntry;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.cells.SpectrumCells;
import org.gcaligner.io.internal.cells.TableDescription;
import org.gcaligner.io.internal.cells.TextDecoder;
import org.gcaligner.io.internal.files.Gzip;
import org.gcaligner.io.internal.libraries.LibraryReader;
import org.gcaligner.io.table.Grid;

/** Reads libraries of known compounds, and writes features as one. */
public final class Libraries {
    private static final int SNIFFED = 1 << 16;

    private static final Pattern INDEX_HEADER =
            Pattern.compile("(?i)kov[aá]ts|retention.?ind|(?<![a-z])(?:l?ri|ki)(?![a-z])");
    private static final Pattern POLAR_HEADER = Pattern.compile("(?i)wax|ffap|(?<!non|non.|a|semi.)polar");

    private static final double LEAST_USUAL_INDEX = 400;
    private static final double MOST_USUAL_INDEX = 5000;

    private Libraries() {}

    /** An MSP, MassBank or JCAMP-DX file, which may be gzipped, or a table. Warnings are added to the list. */
    public static List<LibraryEntry> read(Path file, ReadOptions options, List<String> warnings, Progress progress) {
        return entries(file, options, warnings, progress)
                .orElseGet(() -> read(Grids.read(file, options, warnings), options));
    }

    /** Empty if the file is a table. */
    static Optional<List<LibraryEntry>> entries(
            Path file, ReadOptions options, List<String> warnings, Progress progress) {
        return Inputs.guarded(file, () -> {
            try (InputStream in = Gzip.open(file)) {
                in.mark(SNIFFED);
                byte[] head = in.readNBytes(SNIFFED);
                in.reset();
                Charset charset = TextDecoder.wide(head).orElse(StandardCharsets.ISO_8859_1);
                if (!LibraryReader.recognises(new String(head, charset))) {
                    return Optional.empty();
                }
                Gzip.requireAtMost(file, "the unpacked library", Limits.UNPACKED_BYTES);
                return Optional.of(filled(
                        file.toString(),
                        LibraryReader.read(
                                file.toString(),
                                new BufferedReader(new InputStreamReader(in, charset), SNIFFED),
                                options,
                                warnings,
                                progress)));
            }
        });
    }

    /** A table of names with indices or spectra, such as a features table. */
    public static List<LibraryEntry> read(Grid table, ReadOptions options) {
        Grid grid = withIndices(table);
        Header header = header(grid);
        int name = header.column(FeatureColumns.NAME) >= 0
                ? header.column(FeatureColumns.NAME)
                : Role.NAME.find(header.names());
        int feature = header.column(FeatureColumns.FEATURE);
        int index = indexColumn(header.names(), options.columnType());
        int time = Role.TIME.find(header.names());
        Notation notation = Notation.detect(
                grid, header.row() + 1, grid.height(), column -> column == index || column == time, options);
        List<LibraryEntry> entries = new ArrayList<>();
        for (int row : header.rows()) {
            // A features table may have a name from its user, from its peaks, or from neither.
            String given =
                    grid.text(row, feature).matches("|r[ti]_[\\d._]+") ? grid.text(row, name) : grid.text(row, feature);
            if (given.isEmpty() && feature < 0) {
                throw grid.refuse(row, name, "the name is empty. Give it, or remove the row.");
            }
            double ri = notation.optional(grid, row, index, "retention index");
            if (ri > 0 && ri < 100) {
                throw grid.refuse(
                        row,
                        index,
                        "the retention index is below methane's 100. Give 100 per carbon, without thousands separators.");
            }
            if (!given.isEmpty()) {
                entries.add(new LibraryEntry(
                        given,
                        ri,
                        time < 0
                                ? Double.NaN
                                : notation.optional(grid, row, time, "retention time")
                                        / Role.perMinute(header.names().get(time), 1),
                        SpectrumCells.read(grid, row, header.column(FeatureColumns.SPECTRUM))));
            }
        }
        return filled(grid.source(), entries);
    }

    /** Where no header says so, the only column whose numbers are of their size holds the indices. */
    private static Grid withIndices(Grid grid) {
        Optional<Header> header = Header.find(grid, names -> Role.NAME.find(names) >= 0)
                .filter(own -> indexColumn(own.names(), ReadOptions.ColumnType.UNSTATED) < 0
                        && own.column(FeatureColumns.SPECTRUM) < 0
                        && own.column(FeatureColumns.AREA) < 0);
        if (header.isEmpty()) {
            return grid;
        }
        int[] rows = header.get().rows();
        int[] likely = Arrays.stream(header.get().numericColumns())
                .filter(column -> Arrays.stream(rows)
                        .mapToDouble(row -> Notation.parseEither(grid.cell(row, column)))
                        .noneMatch(value -> value < LEAST_USUAL_INDEX || value > MOST_USUAL_INDEX))
                .toArray();
        return likely.length == 1 ? TableDescription.headed(header.get(), Map.of(likely[0], "ri")) : grid;
    }

    /** Headers may name the column that the indices are for, as in "Kovats on DB-5" or R's "RI.wax". */
    private static int indexColumn(List<String> names, ReadOptions.ColumnType type) {
        Comparator<Integer> suited = Comparator.comparing(
                column -> POLAR_HEADER.matcher(names.get(column)).find() != (type == ReadOptions.ColumnType.POLAR));
        return IntStream.concat(
                        IntStream.of(Role.INDEX.find(names)).filter(column -> column >= 0),
                        IntStream.range(0, names.size())
                                .filter(column ->
                                        INDEX_HEADER.matcher(names.get(column)).find()))
                .boxed()
                .sorted(suited)
                .findFirst()
                .orElse(-1);
    }

    private static Header header(Grid grid) {
        return Header.require(
                grid,
                "a name, and an index (ri) or a spectrum",
                names -> Role.NAME.find(names) >= 0
                        && Math.max(
                                        indexColumn(names, ReadOptions.ColumnType.UNSTATED),
                                        Role.named(names, FeatureColumns.SPECTRUM))
                                >= 0);
    }

    private static List<LibraryEntry> filled(String source, List<LibraryEntry> entries) {
        if (entries.isEmpty()) {
            throw new BadInputException(source + ": the library has no named entry. Choose another.");
        }
        return entries;
    }

    /** A line for the user on what was read. */
    public static String summary(List<LibraryEntry> library) {
        return "Read a library of " + Text.count(library.size(), "compound") + ": "
                + library.stream().filter(entry -> !entry.spectrum().isEmpty()).count() + " with a spectrum, "
                + library.stream().filter(entry -> entry.index() > 0).count() + " with an index.";
    }

    /** The features that have a spectrum, as lines of MSP for NIST MS Search. Each bears its compound's name where that is clear. */
    public static List<String> msp(Alignment alignment) {
        Map<String, String> names = FeatureNames.byVote(alignment.features());
        List<String> lines = new ArrayList<>();
        for (Feature feature : alignment.features()) {
            Spectrum spectrum = feature.identity().spectrum();
            if (!spectrum.isEmpty()) {
                lines.add("Name: "
                        + (names.containsKey(feature.name())
                                        ? feature.identity().name()
                                        : feature.name())
                                .replaceAll("\\R", " "));
                lines.add("RETENTIONTIME: " + Text.number(feature.rt()));
                if (alignment.axis() == Axis.RI) {
                    lines.add("RI: " + Text.number(feature.position()));
                }
                lines.add("Num Peaks: " + spectrum.size());
                IntStream.range(0, spectrum.size())
                        .forEach(ion -> lines.add(spectrum.mass(ion) + " " + Math.round(spectrum.intensity(ion))));
                lines.add("");
            }
        }
        if (lines.isEmpty() && !alignment.features().isEmpty()) {
            throw new BadInputException("No feature has a spectrum to export. Give the peaks a column 'spectrum'.");
        }
        return lines;
    }
}
