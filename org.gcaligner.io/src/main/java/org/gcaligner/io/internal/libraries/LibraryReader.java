package org.gcaligner.io.internal.libraries;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.identify.LibraryEntry;
import org.gcaligner.core.spectra.IonLists;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.TextDecoder;
import org.gcaligner.io.internal.cells.TextSplitter;

/** Reads a library in MSP, MassBank's records or JCAMP-DX line by line, so that its text is never held. All three are labelled lines and then ions. */
public final class LibraryReader {
    private static final Pattern START =
            Pattern.compile("(?im)^(?:num[ _]?peaks|PK\\$NUM_PEAK)\\s*:|\\A\\W*name\\s*:|^##JCAMP.?DX\\s*=");
    private static final Pattern JCAMP_IONS = Pattern.compile("xydata|peaktable|xypoints|datatable");
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
    private static final int LINES_PER_CHECK = 1 << 16;

    private final String source;
    private final ReadOptions options;
    private final List<LibraryEntry> entries = new ArrayList<>();
    private final IonLines ions = new IonLines();
    private MspFields fields;
    /** The number of ions that is announced, or -1. */
    private int announced = -1;
    /** False under a label whose value may run over several lines of numbers that are no ions. */
    private boolean ionsMayFollow = true;

    private boolean jcamp;
    private boolean polar;
    private long line;

    private LibraryReader(String source, ReadOptions options) {
        this.source = source;
        this.options = options;
        fields = new MspFields(options.columnType());
    }

    public static boolean recognises(String head) {
        return START.matcher(head).find();
    }

    /** Takes lines in which each character stands for one byte, or else a UTF-16 text's. Warnings are added to the list. */
    public static List<LibraryEntry> read(
            String source, BufferedReader lines, ReadOptions options, List<String> warnings, Progress progress)
            throws IOException {
        LibraryReader reader = new LibraryReader(source, options);
        for (String text = lines.readLine(); text != null; text = lines.readLine()) {
            if (reader.line++ % LINES_PER_CHECK == 0) {
                progress.report(0);
            }
            // Libraries are joined from several files, each of which may begin with a mark.
            reader.take(TextSplitter.strip(
                    text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text));
        }
        reader.endEntry();
        if (reader.polar && options.columnType() == ReadOptions.ColumnType.UNSTATED) {
            warnings.add(source
                    + ": the library has indices for polar columns too, and those for non-polar ones were taken. State your column's type "
                    + Setting.COLUMN_TYPE + ".");
        }
        return reader.decoded(warnings);
    }

    private void take(String text) {
        if (text.startsWith("##") && text.indexOf('=') > 0) {
            takeJcamp(
                    MspFields.key(text.substring(0, text.indexOf('='))),
                    text.substring(text.indexOf('=') + 1)
                            .replaceFirst("\\$\\$.*", "")
                            .strip());
        } else if (text.equals("//")) {
            endEntry();
        } else if (text.isEmpty() || text.startsWith("#") || text.startsWith("//") || text.startsWith("$$")) {
            return;
        } else if (!Character.isLetter(text.charAt(0))) {
            takeIons(jcamp ? text.replaceFirst("\\$\\$.*", "") : text);
        } else if (!jcamp) {
            int colon = text.indexOf(':');
            takeMsp(
                    colon < 0 ? "" : MspFields.key(text.substring(0, colon)),
                    text.substring(colon + 1).strip());
        }
    }

    private void takeIons(String text) {
        boolean counted = announced >= 0 || ions.count() > 0;
        if (ionsMayFollow
                && (counted ? text.chars().anyMatch(Character::isDigit) : IonLists.numbers(text).length > 1)
                && !ions.take(text)) {
            throw refuse("this is no list of m/z and intensity. Correct the line, or remove the entry.");
        }
    }

    private void takeMsp(String key, String value) {
        if (announced == 0 || ions.count() > 0 || (key.equals("name") && !fields.name.isEmpty())) {
            endEntry();
        }
        ionsMayFollow = !key.equals("pkannotation") && (ionsMayFollow || !key.isEmpty());
        if (key.equals("numpeaks") || key.equals("pknumpeak")) {
            announce(value);
        } else {
            fields.take(key, value);
        }
    }

    private void takeJcamp(String key, String value) {
        jcamp = true;
        ionsMayFollow = JCAMP_IONS.matcher(key).matches();
        if (key.equals("end") || (key.equals("title") && ions.count() > 0)) {
            endEntry();
        } else if (key.equals("title")) {
            // The title of a block that only links the others is no compound.
            fields = new MspFields(options.columnType());
            fields.name = value;
        } else if (key.equals("npoints")) {
            announce(value);
        } else if (key.equals("page") && ions.count() > 0) {
            throw refuse("this is a run with a page per scan, and no library. Integrate it.");
        } else if ((key.equals("datatype") && !value.matches("(?i).*(mass|link).*"))
                || (ionsMayFollow && value.contains("++"))) {
            throw refuse("'" + value
                    + "' is no list of a mass spectrum's ions. Export the spectra as peak tables, or as MSP.");
        } else {
            fields.take(key.equals("casname") || key.equals("names") ? "name" : key, value);
        }
    }

    private void announce(String count) {
        if (!count.isEmpty() && (!count.matches("\\d{1,6}") || Integer.parseInt(count) > IonLines.MOST_IONS)) {
            throw refuse("'" + count + "' is no number of ions up to " + IonLines.MOST_IONS + ". Correct it.");
        }
        announced = count.isEmpty() ? -1 : Integer.parseInt(count);
    }

    private void endEntry() {
        if (fields.name.isEmpty() && (announced >= 0 || ions.count() > 0)) {
            throw refuse(
                    "the entry that ends here has no name. Give it a line '" + (jcamp ? "##TITLE" : "Name") + "'.");
        }
        int found = ions.count();
        if (announced >= 0 && !ions.fitTo(announced)) {
            throw refuse("the entry '" + fields.name + "' announces " + announced + " ions and has " + found
                    + ". It is cut off or damaged: correct or remove it.");
        }
        if (!fields.name.isEmpty()) {
            entries.add(new LibraryEntry(fields.name, fields.index, fields.rt, ions.spectrum()));
        }
        polar |= fields.polar;
        fields = new MspFields(options.columnType());
        announced = -1;
        ions.clear();
    }

    /** Libraries are pieced together from UTF-8 and from a code page, which the names that are not UTF-8 show together. */
    private List<LibraryEntry> decoded(List<String> warnings) {
        UnaryOperator<String> asUnicode =
                name -> name.chars().allMatch(c -> c < 0x80) || name.chars().anyMatch(c -> c > 0xFF)
                        ? name
                        : new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        List<String> legacy = entries.stream()
                .map(LibraryEntry::name)
                .filter(name -> asUnicode.apply(name).contains("\uFFFD"))
                .toList();
        Charset codePage = legacy.isEmpty()
                ? StandardCharsets.UTF_8
                : TextDecoder.codePage(
                        source,
                        String.join("\n", legacy).getBytes(StandardCharsets.ISO_8859_1),
                        options.encoding(),
                        warnings);
        return entries.stream()
                .map(entry -> {
                    String name = asUnicode.apply(entry.name());
                    return name.equals(entry.name())
                            ? entry
                            : new LibraryEntry(
                                    name.contains("\uFFFD")
                                            ? new String(entry.name().getBytes(StandardCharsets.ISO_8859_1), codePage)
                                            : name,
                                    entry.index(),
                                    entry.rt(),
                                    entry.spectrum());
                })
                .toList();
    }

    private BadInputException refuse(String problem) {
        return new BadInputException(source + ", line " + line + ": " + problem);
    }
}
