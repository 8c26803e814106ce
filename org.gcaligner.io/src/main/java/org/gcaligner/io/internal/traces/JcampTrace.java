package org.gcaligner.io.internal.traces;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Reading;

/** A chromatogram in JCAMP-DX: pairs of time and signal, or lines of a time and several signals. */
final class JcampTrace {
    private static final Pattern TABLE = Pattern.compile("(?im)^##\\s*XY(?:DATA|POINTS)\\s*=");

    private final String source;
    private final Map<String, String> labels = new HashMap<>();
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder signal = DoubleStream.builder();
    private String form = "";

    private JcampTrace(String source) {
        this.source = source;
    }

    static boolean recognises(String text) {
        return text.stripLeading().startsWith("##") && TABLE.matcher(text).find();
    }

    static Channel read(String source, String text, Reading reading) {
        JcampTrace trace = new JcampTrace(source);
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            trace.take(lines.next().split("\\$\\$", 2)[0].strip(), ++number);
        }
        return trace.channel(reading);
    }

    private void take(String line, int number) {
        if (line.startsWith("##")) {
            String[] sides = line.split("=", 2);
            String key = sides[0].toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
            String value = sides[sides.length - 1].strip();
            boolean table = key.equals("XYDATA") || key.equals("XYPOINTS");
            if (labels.putIfAbsent(table ? "TABLE" : key, value) != null && table) {
                throw new BadInputException(
                        source + ", line " + number + ": a second table begins here. Give one chromatogram per file.");
            }
            form = table ? value : "";
        } else if (!form.isEmpty() && !line.isEmpty()) {
            double[] numbers = Arrays.stream(line.split("[\\s,;]+", -1))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Notation.POINT::parse)
                    .toArray();
            if (Arrays.stream(numbers).anyMatch(Double::isNaN) || (!isPacked() && numbers.length % 2 == 1)) {
                throw new BadInputException(source + ", line " + number + ": the table " + form
                        + " is compressed or damaged here. Export it with plain numbers.");
            }
            for (int i = 0; i < numbers.length; i++) {
                if (!isPacked() || i > 0) {
                    (isPacked() || i % 2 == 1 ? signal : times).add(numbers[i]);
                }
            }
        }
    }

    private boolean isPacked() {
        return labels.getOrDefault("TABLE", "").contains("++");
    }

    private double number(String label, double fallback) {
        double number = labels.containsKey(label) ? Notation.POINT.parse(labels.get(label)) : fallback;
        if (Double.isNaN(number)) {
            throw new BadInputException(
                    source + ": ##" + label + " is missing or no number. Export the chromatogram again.");
        }
        return number;
    }

    private Channel channel(Reading reading) {
        String unit = labels.getOrDefault("XUNITS", "");
        double stated = reading.options().timeUnit().perMinute(Role.perMinute(unit, Double.NaN));
        if (Double.isNaN(stated) && !unit.isEmpty()) {
            throw new NoTableException(
                    source + ": ##XUNITS is '" + unit + "', which is no time, so this is no chromatogram. Give a run.");
        }
        if (Double.isNaN(stated)) {
            reading.warn(
                    source,
                    "the times have no unit, and were read as minutes. If they are seconds, set the time unit "
                            + Setting.TIME_UNIT + ".");
        }
        double yFactor = number("YFACTOR", 1);
        double[] values = signal.build().map(value -> yFactor * value).toArray();
        if (values.length < number("NPOINTS", 0)) {
            throw new BadInputException(source + ": ##NPOINTS announces " + labels.get("NPOINTS")
                    + " points and the table has " + values.length + ", so it is cut off. Export it again.");
        }
        double xFactor = number("XFACTOR", 1);
        double[] read = isPacked()
                ? Channel.evenTimes(
                        number("FIRSTX", Double.NaN),
                        (number("LASTX", Double.NaN) - number("FIRSTX", Double.NaN)) / (values.length - 1),
                        values.length)
                : times.build().map(time -> xFactor * time).toArray();
        return Channel.of(
                source,
                "",
                "JCAMP-DX",
                reading.fallbackName(),
                Arrays.stream(read).map(time -> time / Stats.orElse(stated, 1)).toArray(),
                values);
    }
}
