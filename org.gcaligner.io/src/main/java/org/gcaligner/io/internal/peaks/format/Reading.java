package org.gcaligner.io.internal.peaks.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.io.ReadOptions;

/**
 * What the formats share while one file is read.
 *
 * @param fallbackName for a sample that the file does not name
 * @param alone whether this file is the whole input
 * @param taken what was taken for what, for the summary
 */
public record Reading(
        ReadOptions options, String fallbackName, boolean alone, List<String> warnings, List<Taken> taken) {
    /** One choice, such as the column 'RT' for the time. */
    public record Taken(Aspect aspect, String choice) {}

    public enum Aspect {
        FORMAT,
        SHEET,
        SAMPLE,
        TIME,
        UNIT,
        AREA
    }

    public Reading(ReadOptions options, String fallbackName, boolean alone, List<String> warnings) {
        this(options, fallbackName, alone, warnings, new ArrayList<>());
    }

    public Reading named(String name) {
        return name.isBlank() ? this : new Reading(options, name, alone, warnings, taken);
    }

    public Reading with(ReadOptions other) {
        return new Reading(other, fallbackName, alone, warnings, taken);
    }

    /** For an attempt whose remarks count only if it is {@link #adopt adopted}. */
    public Reading attempt() {
        return new Reading(options, fallbackName, alone, new ArrayList<>());
    }

    public void adopt(Reading attempt) {
        warnings.addAll(attempt.warnings);
        taken.addAll(attempt.taken);
    }

    public void took(Aspect aspect, String choice) {
        taken.add(new Taken(aspect, choice));
    }

    /** Notes the headers of the time and the area; the latter is empty if there is none. */
    public void tookColumns(String time, double perMinute, String area) {
        took(Aspect.TIME, time);
        took(Aspect.UNIT, perMinute == 1 ? "minutes" : perMinute == 60 ? "seconds" : "milliseconds");
        took(Aspect.AREA, area.isEmpty() ? "no column" : area);
    }

    public void warn(String source, String text) {
        warnings.add(source + ": " + text);
    }

    /** Which of a run's detectors to take, given how many peaks each has. */
    public int chooseDetector(String source, List<String> detectors, IntUnaryOperator peaks) {
        String wanted = options.detector().toLowerCase(Locale.ROOT);
        if (wanted.isEmpty()) {
            if (detectors.size() > 1) {
                warn(
                        source,
                        "took the detector '" + detectors.get(0) + "', and left "
                                + Text.count(
                                        IntStream.range(1, detectors.size())
                                                .map(peaks)
                                                .sum(),
                                        "peak") + " of "
                                + Text.some(detectors.subList(1, detectors.size())) + ". Set the detector "
                                + Setting.DETECTOR + " to take another.");
            }
            return 0;
        }
        IntPredicate match = wanted.matches("\\d{1,2}")
                ? i -> i + 1 == Integer.parseInt(wanted)
                : i -> detectors.get(i).toLowerCase(Locale.ROOT).contains(wanted);
        return IntStream.range(0, detectors.size())
                .filter(match)
                .findFirst()
                .orElseThrow(() -> new BadInputException(source + ": no detector with peaks matches '"
                        + options.detector() + "'. Choose from " + Text.some(detectors) + "."));
    }
}
