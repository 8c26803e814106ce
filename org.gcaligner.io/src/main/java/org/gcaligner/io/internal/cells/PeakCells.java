package org.gcaligner.io.internal.cells;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gcaligner.core.Text;
import org.gcaligner.core.edit.PeakAddress;

/** Some peaks in one cell, as in "S1@5.02 S2@5.031". */
public final class PeakCells {
    private static final String SEPARATOR = " ";
    private static final Pattern PEAK =
            Pattern.compile("(?s)(.+?)@(-?\\d+(?:\\.\\d+)?)(?:" + Pattern.quote(SEPARATOR) + "|$)");

    private PeakCells() {}

    public static String text(List<PeakAddress> peaks) {
        return peaks.stream()
                .filter(peak -> !Double.isNaN(peak.rt()))
                .map(peak -> peak.sample() + "@" + Text.number(peak.rt()))
                .collect(Collectors.joining(SEPARATOR));
    }

    public static List<PeakAddress> read(String cell) {
        return PEAK.matcher(cell)
                .results()
                .map(peak -> new PeakAddress(peak.group(1), Double.parseDouble(peak.group(2))))
                .toList();
    }
}
