package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;

/** AMDIS's deconvoluted components (.ELU): a line of tagged values each, and a spectrum. */
public final class AmdisComponents implements Format {
    private static final String START = "NAME: |SC";
    /** The time, the area over the whole component, the scan, the model, the purity, the signal to noise and the integrated signal. */
    private static final List<String> TAGS = List.of("RT", "XN", "SC", "MP", "PC", "SN", "IS");

    private static final List<String> COLUMNS =
            List.of("RT", "Area", "Scan", "Model", "Purity", "S/N", "Integrated signal", "spectrum");
    private static final Pattern ION = Pattern.compile("\\((\\d++),(\\d++)[^()]*+\\)");

    @Override
    public String name() {
        return "AMDIS";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return source.head().stripLeading().startsWith(START);
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        List<String> lines = source.text().lines().toList();
        int[] starts = IntStream.rangeClosed(0, lines.size())
                .filter(line -> line == lines.size() || lines.get(line).strip().startsWith("NAME:"))
                .toArray();
        Map<Integer, List<String>> components = new LinkedHashMap<>();
        for (int i = 1; i < starts.length; i++) {
            List<String> cells = new ArrayList<>();
            for (String tag : TAGS) {
                cells.add(value(lines.get(starts[i - 1]), tag));
            }
            if (cells.get(0).isEmpty() || cells.get(1).isEmpty()) {
                throw source.refuse(
                        starts[i - 1],
                        "the component has no time (RT) or no area (XN). Let AMDIS write the file again.");
            }
            cells.add(spectrum(source, lines, starts[i - 1], starts[i]));
            components.put(starts[i - 1], cells);
        }
        long further = components.values().stream()
                .filter(cells -> !cells.get(3).matches("1?"))
                .count();
        if (further > 0) {
            reading.warn(
                    source.name(),
                    "AMDIS gives further models of the same peaks, " + further + " of " + components.size()
                            + ". All were kept; to count each peak once, keep the rows whose Model is 1.");
        }
        Section section = new Section(source.name(), COLUMNS);
        components.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        component -> Notation.parseEither(component.getValue().get(0))))
                .forEach(component -> section.add(component.getKey(), component.getValue()));
        return List.of(section.read(reading));
    }

    private static String value(String line, String tag) {
        int start = line.indexOf("|" + tag) + 1 + tag.length();
        int end = line.indexOf(tag.equals("MP") ? '-' : '|', start);
        return start == tag.length()
                ? ""
                : line.substring(start, end < 0 ? line.length() : end).strip();
    }

    private static String spectrum(Source source, List<String> lines, int from, int to) {
        int count = IntStream.range(from, to)
                .filter(line -> lines.get(line).startsWith("NUM PEAKS:"))
                .findFirst()
                .orElse(to - 1);
        List<String> ions = ION.matcher(String.join("", lines.subList(count + 1, to)))
                .results()
                .sorted(Comparator.comparingDouble(ion -> Double.parseDouble(ion.group(1))))
                .map(ion -> ion.group(1) + ":" + ion.group(2))
                .toList();
        if (!lines.get(count).replace(" ", "").equals("NUMPEAKS:" + ions.size())) {
            throw source.refuse(
                    from,
                    "the component's spectrum is missing or lacks ions that it announces, so the file is cut off or damaged. Let AMDIS write it again.");
        }
        return String.join(" ", ions);
    }
}
