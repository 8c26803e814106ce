package org.gcaligner.io.internal.cells;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcaligner.core.Text;

/** Warnings of the form "source: text", of which those with one cause are told once. */
public final class Warnings {
    /** Warnings have one cause when they begin with the same so many words, numbers aside. */
    private static final int CAUSE_WORDS = 4;

    private static final class Cause {
        final String first;
        final Set<String> sources = new LinkedHashSet<>();

        Cause(String first) {
            this.first = first;
        }
    }

    private final Map<String, Cause> causes = new LinkedHashMap<>();

    /** The source may go on after the file's path, with a sheet or a line. */
    public void add(String path, String warning) {
        int colon = warning.indexOf(": ", warning.startsWith(path) ? path.length() : 0);
        String key = Arrays.stream(warning.substring(colon + 1).strip().split(" "))
                .filter(word -> !word.matches("\\d+"))
                .limit(CAUSE_WORDS)
                .map(word -> word.replaceFirst("s$", ""))
                .collect(Collectors.joining(" "));
        String source = warning.substring(0, Math.max(0, colon));
        causes.computeIfAbsent(key, any -> new Cause(warning)).sources.add(source);
    }

    public List<String> merged() {
        return causes.values().stream().map(Warnings::worded).toList();
    }

    private static String worded(Cause cause) {
        List<String> further = cause.sources.stream().skip(1).toList();
        return further.isEmpty()
                ? cause.first
                : cause.first + " Likewise in " + further.size() + " more: " + Text.some(further) + ".";
    }
}
