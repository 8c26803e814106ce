package org.gcaligner.io.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.io.internal.cells.Inputs;

/** Writes files whole or not at all: all are prepared beside their targets, and only then moved there. */
public final class OutputFiles implements AutoCloseable {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final Pattern RESULT_START = Pattern.compile(
            "<!DOCTYPE html>|sample.peaks.matched|feature.(?:ri.)?rt.spread.samples|sample.*[\\t,]r[ti]_\\d+\\.\\d");

    private final Map<Path, Path> drafts = new LinkedHashMap<>();
    private final List<Path> madeFolders = new CopyOnWriteArrayList<>();
    private boolean closed;

    /** The format follows from the ending: .tsv (or .txt), .csv or .xlsx. */
    public static Content formatFor(Path file, Table table) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "tsv", "txt" -> tsv(table);
            case "csv" -> out -> TextWriter.write(table, ',', out);
            case "xlsx" -> out -> WorkbookWriter.write(table, out);
            default ->
                throw new BadSettingException(
                        file + ": the ending names no format that can be written. Use .tsv, .csv or .xlsx.");
        };
    }

    public static Content tsv(Table table) {
        return out -> TextWriter.write(table, '\t', out);
    }

    public static Content text(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes one table to one file. */
    public static void write(Table table, Path file) {
        try (OutputFiles files = new OutputFiles()) {
            files.prepare(file, formatFor(file, table));
            files.commit();
        }
    }

    public void prepare(Path file, Content content) {
        Path target = resolved(file);
        if ((Files.exists(target) && !Files.isRegularFile(target)) || drafts.containsKey(target)) {
            throw new BadSettingException(
                    file + ": this is a folder or a device, or is named for two results. Choose another file.");
        }
        try (OutputStream out = new BufferedOutputStream(openDraft(target))) {
            content.writeTo(out);
        } catch (IOException | UncheckedIOException e) {
            throw unwritable(file, e);
        }
    }

    /** Another thread may close at any time, as on an interrupt, and no draft may appear after that. */
    private synchronized OutputStream openDraft(Path target) throws IOException {
        if (closed) {
            throw new IOException("the job was stopped");
        }
        Path draft = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part");
        drafts.put(target, draft);
        return Files.newOutputStream(draft);
    }

    /** Files by their names, in a folder that is made if it is missing. */
    public void prepare(Path folder, Map<String, Content> files) {
        try {
            if (!Files.isDirectory(folder)) {
                madeFolders.add(Files.createDirectory(folder));
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
        files.forEach((name, content) -> prepare(folder.resolve(name), content));
    }

    /** Through any link, which the move would otherwise replace. */
    private static Path resolved(Path file) {
        try {
            return Files.exists(file)
                    ? file.toRealPath()
                    : file.toAbsolutePath().normalize();
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Like {@link #commit()}, but keeps a copy of each input that a result replaces. Takes files and folders, and returns a warning per copy. */
    public List<String> commit(Collection<Path> inputs) {
        List<Path> read = inputs.stream()
                .filter(input -> Files.isRegularFile(input) || Files.isDirectory(input))
                .map(OutputFiles::resolved)
                .toList();
        List<String> warnings = new ArrayList<>();
        drafts.forEach((target, draft) -> {
            try {
                boolean input = Files.exists(target)
                        && (read.contains(target) || (read.stream().anyMatch(target::startsWith) && !isResult(target)));
                if (input && Files.mismatch(target, draft) >= 0) {
                    warnings.add(target + ": this input was replaced by a result. The old file is kept as "
                            + keepCopy(target).getFileName() + ".");
                }
            } catch (IOException e) {
                throw unwritable(target, e);
            }
        });
        commit();
        return warnings;
    }

    /** An earlier result in a folder of exports was not read, and would leave a copy with every run. */
    private static boolean isResult(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return RESULT_START
                    .matcher(new String(in.readNBytes(4096), StandardCharsets.UTF_8))
                    .lookingAt();
        }
    }

    private static Path keepCopy(Path file) throws IOException {
        for (int copy = 1; ; copy++) {
            Path kept = file.resolveSibling(file.getFileName() + (copy == 1 ? "" : "." + copy) + ".bak");
            if (!Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
                return Files.copy(file, kept, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    public void commit() {
        moveDrafts();
    }

    private synchronized void moveDrafts() {
        madeFolders.clear();
        drafts.forEach((target, draft) -> {
            try {
                // Remote file systems have no atomic move.
                Files.move(
                        draft,
                        target,
                        target.getFileSystem().equals(FileSystems.getDefault())
                                ? StandardCopyOption.ATOMIC_MOVE
                                : StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw unwritable(target, e);
            }
        });
    }

    private static BadInputException unwritable(Path file, Exception cause) {
        return new BadInputException(
                file + ": cannot be written (" + Inputs.reason(cause)
                        + "). Check that its folder exists, has room and may be written to.",
                cause);
    }

    /** Removes what was prepared but not committed. */
    @Override
    public void close() {
        removeDrafts();
    }

    private synchronized void removeDrafts() {
        closed = true;
        drafts.forEach((target, draft) -> {
            try {
                if (Files.exists(draft)) {
                    Files.delete(draft);
                }
            } catch (IOException e) {
                throw unwritable(target, e);
            }
        });
        for (Path folder : madeFolders) {
            try {
                Files.deleteIfExists(folder);
            } catch (IOException e) {
                throw unwritable(folder, e);
            }
        }
    }
}
