package org.gcaligner.io.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.cells.TableDescription;
import org.gcaligner.io.internal.cells.TextDecoder;
import org.gcaligner.io.internal.cells.TextSplitter;
import org.gcaligner.io.internal.workbooks.Workbook;
import org.gcaligner.io.table.Grid;

/** A table file, recognised from its first bytes. */
public final class Content {
    private static final int SNIFFED = 4096;

    public enum Kind {
        TEXT,
        XLSX,
        XLS,
        NETCDF,
        OTHER
    }

    private final Path file;
    private final ReadOptions options;
    private final Optional<TableDescription> description;
    private final byte[] head;
    /** A pipe can be read only once, so its head is all of it. */
    private final boolean piped;

    public Content(Path file, ReadOptions options) {
        this.file = file;
        description = TableDescription.of(file, options);
        this.options = description
                .map(TableDescription::sheet)
                .filter(sheet -> !sheet.isEmpty())
                .map(options::withSheet)
                .orElse(options);
        piped = !Files.isRegularFile(file);
        head = read(piped ? Limits.FILE_BYTES + 1 : SNIFFED);
    }

    private byte[] read(long most) {
        return Inputs.guarded(file, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes((int) most);
            }
        });
    }

    public Kind kind() {
        if (starts('P', 'K', 3, 4)) {
            return Kind.XLSX;
        }
        if (starts(0xD0, 0xCF, 0x11, 0xE0) || (head.length > 8 && head[3] == 0 && starts(9, 8))) {
            return Kind.XLS;
        }
        if (starts('C', 'D', 'F', 1)
                || starts('C', 'D', 'F', 2)
                || starts('C', 'D', 'F', 5)
                || starts(0x89, 'H', 'D', 'F')) {
            return Kind.NETCDF;
        }
        return TextDecoder.isText(head) ? Kind.TEXT : Kind.OTHER;
    }

    private boolean starts(int... magic) {
        return head.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> head[i] == (byte) magic[i]);
    }

    public String text(List<String> warnings) {
        return TextDecoder.decode(file.toString(), bytes(), options.encoding(), warnings);
    }

    /** The chosen sheet of a workbook, or else those that are neither empty nor hidden; or a text's one grid. */
    public Map<String, Grid> sheets(List<String> warnings) {
        Map<String, Grid> sheets = new LinkedHashMap<>(plainSheets(warnings));
        description.ifPresent(own -> sheets.replaceAll((name, grid) -> own.applied(grid)));
        return sheets;
    }

    public boolean isDescribed() {
        return description.isPresent();
    }

    private Map<String, Grid> plainSheets(List<String> warnings) {
        return switch (kind()) {
            case TEXT -> Map.of("", TextSplitter.split(file.toString(), text(warnings)));
            case XLSX, XLS -> wanted(Workbook.read(file.toString(), bytes()), warnings);
            case NETCDF, OTHER ->
                throw new NoTableException(
                        file
                                + ": this is no text or workbook. Export the table as text, .csv or .xlsx. If it is a raw run, export it as AIA/ANDI or mzML, and integrate that.");
        };
    }

    private Map<String, Grid> wanted(List<Workbook.Sheet> all, List<String> warnings) {
        List<String> names = all.stream().map(Workbook.Sheet::name).toList();
        int named = Role.named(names, options.sheet());
        List<Workbook.Sheet> wanted = all.stream()
                .filter(sheet -> options.sheet().isEmpty()
                        ? !sheet.hidden()
                        : named >= 0
                                ? sheet.name().equals(names.get(named))
                                : options.sheet().equals("" + sheet.number()))
                .toList();
        if (wanted.isEmpty() && !options.sheet().isEmpty()) {
            throw new BadInputException(file + ": there is no sheet '" + options.sheet() + "' with cells. Choose from "
                    + Text.some(names) + ".");
        }
        if (options.sheet().isEmpty() && wanted.size() < all.size()) {
            warnings.add(file + ": passed over hidden sheets: "
                    + Text.some(all.stream()
                            .filter(Workbook.Sheet::hidden)
                            .map(Workbook.Sheet::name)
                            .toList())
                    + ". Choose one " + Setting.SHEET + " to read it.");
        }
        Map<String, Grid> sheets = new LinkedHashMap<>();
        wanted.forEach(sheet -> sheets.put(sheet.name(), sheet.grid()));
        return sheets;
    }

    /** The first of the {@link #sheets}. */
    public Grid grid(List<String> warnings) {
        return sheets(warnings).values().stream()
                .findFirst()
                .orElseThrow(() -> new NoTableException(file + ": the workbook is empty. Choose another file."));
    }

    private byte[] bytes() {
        long size = piped ? head.length : Inputs.guarded(file, () -> Files.size(file));
        Limits.requireBytes(file.toString(), "the file", size, Limits.FILE_BYTES);
        if (size > Limits.CELLS && kind() == Kind.TEXT) {
            Limits.requireCells(file.toString(), Inputs.guarded(file, this::countCells));
        }
        return piped || size <= SNIFFED ? head : read(size);
    }

    /** Line ends and the commonest separator, counted without holding the file. */
    private long countCells() throws IOException {
        long[] counts = new long[256];
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = piped ? new ByteArrayInputStream(head) : Files.newInputStream(file)) {
            for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    counts[buffer[i] & 0xFF]++;
                }
            }
        }
        return Math.max(counts['\n'], counts['\r'])
                + LongStream.of(counts['\t'], counts[';'], counts[','], counts['|'])
                        .max()
                        .orElse(0);
    }
}
