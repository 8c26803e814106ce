package org.gcaligner.io.internal.libraries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.gcaligner.core.spectra.IonLists;
import org.gcaligner.core.spectra.Spectrum;

/** The ions of one library entry or scan, as its lines give them. */
public final class IonLines {
    static final int MOST_IONS = 100_000;

    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    /** A comma in a line whose two numbers a tab parts cannot be a separator. */
    private static final Pattern TABBED = Pattern.compile("[\\d,]+\\t[\\d,]+");

    private final List<String> lines = new ArrayList<>();
    private double[] masses = new double[256];
    private double[] intensities = new double[masses.length];
    private int count;
    private boolean commas;

    public int count() {
        return count;
    }

    public double[] masses() {
        return Arrays.copyOf(masses, count);
    }

    public double[] intensities() {
        return Arrays.copyOf(intensities, count);
    }

    Spectrum spectrum() {
        return Spectrum.of(masses, intensities, count);
    }

    public void clear() {
        lines.clear();
        count = 0;
        commas = false;
    }

    /** False if the line is no list of m/z and intensity. */
    public boolean take(String line) {
        boolean comma = line.indexOf(',') >= 0;
        commas |= comma;
        lines.add(line);
        return parse(comma && TABBED.matcher(line).matches() ? line.replace(',', '.') : line)
                || (comma && parse(DECIMAL_COMMA.matcher(line).replaceAll(".")));
    }

    /** Commas part numbers in some files and are decimal marks in others, which only the announced count tells. False if neither reading gives it. */
    public boolean fitTo(int announced) {
        if (count <= announced || !commas) {
            return count >= announced;
        }
        count = 0;
        return lines.stream().allMatch(line -> parse(DECIMAL_COMMA.matcher(line).replaceAll(".")))
                && count == announced;
    }

    private boolean parse(String text) {
        double[] numbers = IonLists.numbers(text);
        // An ion may be followed by a note, in quotation marks or in a third column, or by its intensity on another
        // scale.
        if (numbers.length == 0 || numbers.length % 2 == 1) {
            numbers = IonLists.numbers(text.replaceAll("\"[^\"]*\"", " ")
                    .replaceFirst("^([\\d.]+\\s+[\\d.eE+-]+)(?:(?:\\t|\\s+[^\\d\\s;(]).*| +[\\d.]+$)", "$1"));
        }
        if (numbers.length == 0 || numbers.length % 2 == 1 || count > MOST_IONS) {
            return false;
        }
        for (int i = 0; i < numbers.length; i += 2) {
            if (count == masses.length) {
                masses = Arrays.copyOf(masses, 2 * count);
                intensities = Arrays.copyOf(intensities, 2 * count);
            }
            masses[count] = numbers[i];
            intensities[count++] = numbers[i + 1];
        }
        return true;
    }
}
