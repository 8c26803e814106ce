package org.gcaligner.io.internal.peaks.vendors;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;

/** A report copied from a PDF. Single spaces part its cells, and the name in the last column holds spaces and commas. */
public final class PastedReport implements Format {
    private static final int DEEPEST_HEADER = 60;
    /** Shimadzu's marks of how a peak was integrated. Most peaks have none. */
    private static final Pattern MARK = Pattern.compile("((?:(?:MI|[VSTEHLR]{1,3})(?: |$))*+)(.*)");

    @Override
    public String name() {
        return "a report pasted as text";
    }

    private static List<String> words(String line) {
        return List.of(line.replace("\"", "")
                .replace('\u00A0', ' ')
                .strip()
                .replaceFirst(",+$", "")
                .split(" +"));
    }

    private static OptionalInt header(List<String> lines) {
        return IntStream.range(0, Math.min(DEEPEST_HEADER, lines.size() - 1))
                .filter(line -> {
                    List<String> names = words(lines.get(line));
                    return names.size() > 2
                            && !String.join("", names).matches(".*[\\t;,|].*")
                            && !lines.get(line).strip().contains("  ")
                            && Role.TIME.find(names) >= 0
                            && Role.AREA.find(names) >= 0
                            && Role.NAME.matches(names.get(names.size() - 1));
                })
                .findFirst();
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return header(source.head().lines().toList()).isPresent();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        List<String> lines = source.text().lines().toList();
        int header = header(lines).orElseThrow();
        List<String> names = words(lines.get(header));
        boolean marked = names.get(names.size() - 2).equalsIgnoreCase("Mark");
        int numbers = names.size() - (marked ? 2 : 1);
        Section section = new Section(source.name(), names);
        for (int line = header + 1; line < lines.size(); line++) {
            List<String> words = words(lines.get(line));
            if (words.size() >= numbers
                    && Notation.isNumber(words.get(0))
                    && Notation.isNumber(words.get(numbers - 1))) {
                String rest = String.join(" ", words.subList(numbers, words.size()));
                Matcher mark = MARK.matcher(rest);
                section.add(
                        line,
                        Stream.concat(
                                        words.stream().limit(numbers),
                                        marked && mark.matches()
                                                ? Stream.of(mark.group(1).strip(), mark.group(2))
                                                : Stream.of(rest))
                                .toList());
            } else if (words.stream().filter(Notation::isNumber).count() > 2 && !Notation.isTotal(words.get(0))) {
                throw source.refuse(
                        line,
                        "the line does not begin with the header's " + numbers
                                + " numbers. Correct it, or export the table as text.");
            }
        }
        return List.of(section.read(reading));
    }
}
