package org.gcaligner.io.internal.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.jspecify.annotations.Nullable;

/** Finds and names input files, and words the errors of reading them. */
public final class Inputs {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int DEEPEST = 16;

    @FunctionalInterface
    public interface Reading<T> {
        T read() throws IOException;
    }

    private Inputs() {}

    public static <T> T guarded(Path file, Reading<T> reading) {
        try {
            return reading.read();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    file + ": cannot be read (" + reason(e) + "). Check the path and its permissions.", e);
        }
    }

    public static String reason(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        return e instanceof AccessDeniedException
                ? "access denied"
                : String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    }

    public static String fileName(Path file) {
        Path name = file.toAbsolutePath().normalize().getFileName();
        return name == null ? "" : name.toString();
    }

    public static String stem(Path file) {
        return stem(fileName(file));
    }

    /** The last part of a Windows or Unix path, without its ending. */
    public static String stem(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.replaceFirst("(?i)(?<=.)\\.[a-z][a-z0-9]{0,4}(\\.gz)?$", "");
    }

    /** Like {@link #stem(String)}, but a path into an Agilent .D folder gives the folder's name. */
    public static String runName(String path) {
        return stem(path.strip().replaceFirst("(?i)(?<=\\.D)[\\\\/][^\\\\/]*$|[\\\\/]$", ""));
    }

    /** What a folder holds, without hidden files, with numbers in the names in rising order. */
    public static List<Path> list(Path folder) {
        return guarded(folder, () -> {
            try (Stream<Path> entries = Files.list(folder)) {
                return entries.filter(entry -> !fileName(entry).startsWith(".")
                                && !fileName(entry).startsWith("~$"))
                        .sorted(Comparator.comparing(Inputs::sortKey).thenComparing(Inputs::fileName))
                        .toList();
            }
        });
    }

    private static String sortKey(Path file) {
        return DIGITS.matcher(fileName(file).toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }

    /**
     * Reads each input, and all that a folder holds. Files in a folder that hold something else are listed in a warning.
     *
     * @param whole the folders that are one input by themselves
     * @param reader takes a file, and a list for its warnings
     */
    public static <T> List<T> readAll(
            List<Path> inputs,
            String sought,
            Predicate<Path> whole,
            boolean skipBroken,
            BiFunction<Path, List<String>, T> reader,
            List<String> warnings,
            Progress progress) {
        List<T> results = new ArrayList<>();
        readInBatches(inputs, new Search(sought, whole, skipBroken, 1), reader, results::addAll, warnings, progress);
        return results;
    }

    /** What {@link #readAll} takes, and how many files are read at once. */
    public record Search(String sought, Predicate<Path> whole, boolean skipBroken, int atOnce) {}

    private record Attempt<T>(
            List<T> result, List<String> warnings, @Nullable BadInputException failure) {
        static <T> Attempt<T> at(Path file, BiFunction<Path, List<String>, T> reader) {
            List<String> warnings = new ArrayList<>();
            try {
                return new Attempt<>(List.of(reader.apply(file, warnings)), warnings, null);
            } catch (BadInputException e) {
                return new Attempt<>(List.of(), List.of(), e);
            }
        }
    }

    /** Like {@link #readAll}, but hands over each batch in order, and keeps none. */
    public static <T> void readInBatches(
            List<Path> inputs,
            Search search,
            BiFunction<Path, List<String>, T> reader,
            Consumer<List<T>> take,
            List<String> warnings,
            Progress progress) {
        String sought = search.sought;
        List<Path> files = inputs.stream()
                .flatMap(input -> expand(input, search.whole, DEEPEST))
                .toList();
        Set<Path> named = new HashSet<>(inputs);
        Map<Path, String> passedOver = new LinkedHashMap<>();
        Map<Path, String> skipped = new LinkedHashMap<>();
        Warnings ofFiles = new Warnings();
        int read = 0;
        for (int from = 0; from < files.size(); from += search.atOnce) {
            progress.report((double) from / files.size());
            List<Path> batch = files.subList(from, Math.min(files.size(), from + search.atOnce));
            List<Attempt<T>> attempts =
                    batch.parallelStream().map(file -> Attempt.at(file, reader)).toList();
            for (int i = 0; i < batch.size(); i++) {
                Path file = batch.get(i);
                BadInputException failure = attempts.get(i).failure;
                attempts.get(i).warnings.forEach(warning -> ofFiles.add(file.toString(), warning));
                if (failure == null) {
                    read++;
                } else if (failure instanceof NoTableException && !named.contains(file)) {
                    passedOver.put(file, String.valueOf(failure.getMessage()));
                } else if (search.skipBroken && !(failure instanceof BadSettingException)) {
                    skipped.put(file, String.valueOf(failure.getMessage()));
                } else {
                    throw failure;
                }
            }
            take.accept(attempts.stream()
                    .flatMap(attempt -> attempt.result.stream())
                    .toList());
        }
        if (read == 0) {
            throw new BadInputException(
                    Text.some(inputs.stream().map(Path::toString).toList()) + ": found no " + sought
                            + (passedOver.isEmpty() ? "" : " in " + Text.some(names(passedOver)))
                            + Stream.concat(skipped.values().stream(), passedOver.values().stream())
                                    .findFirst()
                                    .map(first -> ". For instance, " + first)
                                    .orElse(". Check the path."));
        }
        warnings.addAll(ofFiles.merged());
        if (!skipped.isEmpty()) {
            warnings.add("Skipped " + Text.count(skipped.size(), "file") + " that cannot be read: "
                    + String.join(", ", names(skipped)) + ". "
                    + skipped.values().iterator().next());
        }
        if (!passedOver.isEmpty()) {
            warnings.add("No " + sought + " in " + Text.count(passedOver.size(), "file") + ": "
                    + String.join(", ", names(passedOver)) + ".");
        }
    }

    private static List<String> names(Map<Path, String> files) {
        return files.keySet().stream().map(Inputs::fileName).toList();
    }

    private static Stream<Path> expand(Path input, Predicate<Path> whole, int depth) {
        if (!Files.isDirectory(input) || whole.test(input)) {
            return Stream.of(input);
        }
        if (depth == 0) {
            throw new BadInputException(input + ": folders are nested more than " + DEEPEST
                    + " deep, perhaps through a link. Choose a folder further in.");
        }
        return list(input).stream().flatMap(entry -> expand(entry, whole, depth - 1));
    }

    /** The names made distinct, with a warning if any clashed. A name that is used once is never changed. */
    public static List<String> distinct(List<String> names, List<String> warnings) {
        Set<String> taken = new HashSet<>(names);
        Set<String> seen = new HashSet<>();
        List<String> renamed = new ArrayList<>();
        List<String> result = new ArrayList<>();
        for (String name : names) {
            boolean first = seen.add(name);
            result.add(first ? name : Text.distinct(name, taken));
            if (!first) {
                renamed.add(result.get(result.size() - 1));
            }
        }
        if (!renamed.isEmpty()) {
            warnings.add("Sample names clash, so later ones were renamed: " + Text.some(renamed) + ".");
        }
        return result;
    }
}
