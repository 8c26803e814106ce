package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.Table;

/** The library hits and spectra that GCMSsolution exports in sections of their own, after the peak table. */
final class ShimadzuSpectra {
    /** As in "6.020 (scan : 305)", or a range of two times. */
    private static final Pattern TIMES = Pattern.compile("(\\d+[.,]\\d+)(?: *[-:] *(\\d+[.,]\\d+))?");
    /** In minutes, between a peak's apex and the middle of its spectrum's scans. */
    private static final double FURTHEST = 0.02;

    private ShimadzuSpectra() {}

    /** The table with the columns hit, match and spectrum, as far as the run has them. */
    static Grid addedTo(Grid table, List<ShimadzuSection> sections, Reading reading) {
        int time = Role.TIME.find(table.texts(0));
        Map<String, List<Object>> hits = hits(sections, reading);
        NavigableMap<Double, String> spectra = spectra(sections);
        int width = table.width(0);
        if (time < 0 || (hits.isEmpty() && spectra.isEmpty())) {
            return table;
        }
        return table.part(0, table.height(), cells -> {
            if (cells.length <= time || cells.length > width) {
                return cells;
            }
            boolean header = cells[time].equals(table.cell(0, time));
            List<Object> row = new ArrayList<>(Arrays.asList(cells));
            row.addAll(Collections.nCopies(width - cells.length, ""));
            if (!hits.isEmpty()) {
                row.addAll(header ? List.of("hit", "match") : hits.getOrDefault(Table.text(cells[0]), List.of("", "")));
            }
            if (!spectra.isEmpty()) {
                row.add(header ? "spectrum" : nearest(spectra, Notation.parseEither(cells[time])));
            }
            return row.toArray();
        });
    }

    /** The search numbers its spectra, which are the peaks only if there are as many of both. */
    private static Map<String, List<Object>> hits(List<ShimadzuSection> sections, Reading reading) {
        Map<String, List<Object>> hits = new HashMap<>();
        String announced = sections.stream()
                .filter(section -> section.title().startsWith("[MC"))
                .findFirst()
                .orElseThrow()
                .value("# of Peaks");
        for (ShimadzuSection section : sections) {
            boolean search =
                    section.title().startsWith("[MS Similarity Search Results for Spectrum") && section.hasRows();
            String searched = section.value("# of Spectrum") + section.value("# of Spectra");
            if (search && !searched.equals(announced)) {
                reading.warn(
                        section.cells().source(),
                        "the library hits are left out, because they are for " + searched + " spectra and there are "
                                + announced + " peaks. Register a spectrum for every peak, search again, and export.");
            } else if (search) {
                Grid table = section.table();
                int name = table.texts(0).indexOf("Name");
                int score = table.texts(0).indexOf("SI");
                for (int row = 1; row < table.height(); row++) {
                    // Synonyms follow the name.
                    hits.putIfAbsent(
                            table.text(row, 0),
                            List.of(table.text(row, name).split("\\$\\$", -1)[0].strip(), table.cell(row, score)));
                }
            }
        }
        return hits;
    }

    private static NavigableMap<Double, String> spectra(List<ShimadzuSection> sections) {
        NavigableMap<Double, String> spectra = new TreeMap<>();
        for (ShimadzuSection section : sections) {
            Matcher times = TIMES.matcher(section.title().equals("[MS Spectrum]") ? section.value("Raw Spectrum") : "");
            if (times.lookingAt()) {
                Grid cells = section.cells();
                spectra.put(
                        (Notation.parseEither(times.group(1))
                                        + Notation.parseEither(times.group(times.group(2) == null ? 1 : 2)))
                                / 2,
                        IntStream.range(1, cells.height())
                                .filter(row -> Notation.isNumber(cells.cell(row, 0))
                                        && Notation.parseEither(cells.cell(row, 1)) > 0)
                                .mapToObj(row -> Text.number(Notation.parseEither(cells.cell(row, 0))) + ":"
                                        + Text.number(Notation.parseEither(cells.cell(row, 1))))
                                .collect(Collectors.joining(" ")));
            }
        }
        return spectra;
    }

    private static String nearest(NavigableMap<Double, String> spectra, double time) {
        return Double.isNaN(time)
                ? ""
                : spectra.subMap(time - FURTHEST, time + FURTHEST).entrySet().stream()
                        .min(Comparator.comparingDouble(spectrum -> Math.abs(spectrum.getKey() - time)))
                        .map(Map.Entry::getValue)
                        .orElse("");
    }
}
