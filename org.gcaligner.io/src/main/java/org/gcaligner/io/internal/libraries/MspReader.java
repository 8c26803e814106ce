package org.gcaligner.io.internal.libraries;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.identify.LibraryEntry;
import org.gcaligner.core.spectra.IonLists;
import org.gcaligner.core.spectra.Spectrum;

/** Reads an MSP library line by line, so that its text is never held. */
public final class MspReader {
    private static final Pattern START = Pattern.compile("(?im)^num[ _]?peaks\\s*:|\\A\\W*name\\s*:");
    private static final int MOST_IONS = 100_000;
    private static final int LINES_PER_CHECK = 1 << 16;

    private final String source;
    private final List<LibraryEntry> entries = new ArrayList<>();
    private MspFields fields = new MspFields();
    private double[] masses = new double[256];
    private double[] intensities = new double[masses.length];
    private int ions;
    private long line;

    private MspReader(String source) {
        this.source = source;
    }

    public static boolean recognises(String head) {
        return START.matcher(head).find();
    }

    /** Takes lines in which each character stands for one byte, or else a UTF-16 text's. */
    public static List<LibraryEntry> read(String source, BufferedReader lines, Progress progress) throws IOException {
        MspReader reader = new MspReader(source);
        for (String text = lines.readLine(); text != null; text = lines.readLine()) {
            if (reader.line++ % LINES_PER_CHECK == 0) {
                progress.report(0);
            }
            reader.take(
                    reader.line == 1
                            ? text.replaceFirst("^\u00ef\u00bb\u00bf", "").strip()
                            : text.strip());
        }
        reader.endEntry();
        return reader.entries;
    }

    private void take(String text) {
        if (text.isEmpty() || text.startsWith("#") || text.startsWith("//")) {
            return;
        }
        if (fields.ions >= 0 && !Character.isLetter(text.charAt(0))) {
            if (text.chars().anyMatch(Character::isDigit)) {
                takeIons(text);
            }
            return;
        }
        int colon = text.indexOf(':');
        String key = colon < 0
                ? ""
                : text.substring(0, colon)
                        .toLowerCase(Locale.ROOT)
                        .replace(" ", "")
                        .replace("_", "");
        if (fields.ions == 0 || ions > 0 || (key.equals("name") && !fields.name.isEmpty())) {
            endEntry();
        }
        String value = text.substring(colon + 1).strip();
        if (key.equals("numpeaks")) {
            if (!value.matches("\\d{1,6}") || Integer.parseInt(value) > MOST_IONS) {
                throw refuse("'" + value + "' is no number of ions up to " + MOST_IONS + ". Correct it.");
            }
            fields.ions = Integer.parseInt(value);
        } else if (colon < 0 && Character.isDigit(text.charAt(0)) && IonLists.numbers(text).length > 1) {
            throw refuse("ions come before a line 'Num Peaks'. Add that line.");
        } else {
            fields.take(key, value);
        }
    }

    private void takeIons(String text) {
        double[] numbers = IonLists.numbers(text);
        // An ion may be followed by a note, in quotation marks or in a third column.
        if (numbers.length == 0 || numbers.length % 2 == 1) {
            numbers = IonLists.numbers(text.replaceAll("\"[^\"]*\"", " ")
                    .replaceFirst("^([\\d.]+\\s+[\\d.eE+-]+)(?:\\t|\\s+[^\\d\\s;(]).*", "$1"));
        }
        if (numbers.length == 0 || numbers.length % 2 == 1 || ions > MOST_IONS) {
            throw refuse("this is no list of m/z and intensity. Correct the line, or remove the entry.");
        }
        for (int i = 0; i < numbers.length; i += 2) {
            if (ions == masses.length) {
                masses = Arrays.copyOf(masses, 2 * ions);
                intensities = Arrays.copyOf(intensities, 2 * ions);
            }
            masses[ions] = numbers[i];
            intensities[ions++] = numbers[i + 1];
        }
    }

    private void endEntry() {
        if (fields.name.isEmpty() && fields.ions >= 0) {
            throw refuse("the entry that ends here has no name. Give it a line 'Name'.");
        }
        if (ions < fields.ions) {
            throw refuse("the entry '" + decoded(fields.name) + "' announces " + fields.ions + " ions and has " + ions
                    + ". It is cut off or damaged: correct or remove it.");
        }
        if (!fields.name.isEmpty()) {
            entries.add(new LibraryEntry(
                    decoded(fields.name), fields.index, fields.rt, Spectrum.of(masses, intensities, ions)));
        }
        fields = new MspFields();
        ions = 0;
    }

    /** Libraries are pieced together from UTF-8 and from Windows's Western code page. */
    private static String decoded(String name) {
        if (name.chars().allMatch(c -> c < 0x80) || name.chars().anyMatch(c -> c > 0xFF)) {
            return name;
        }
        byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
        String unicode = new String(bytes, StandardCharsets.UTF_8);
        return unicode.contains("\uFFFD") ? new String(bytes, Charset.forName("windows-1252")) : unicode;
    }

    private BadInputException refuse(String problem) {
        return new BadInputException(source + ", line " + line + ": " + problem);
    }
}
