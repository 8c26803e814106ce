package org.gcaligner.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.spectra.Spectrum;

/** What a table's peaks say about their compounds: a name, the score of that library hit, a spectrum and a retention index. */
public final class Annotations {
    public static final Annotations NONE = new Annotations(-1, -1, -1, -1, List.of());

    private static final List<String> NAMES = List.of(
            "name",
            "compound",
            "hit",
            "compoundname",
            "peakname",
            "componentname",
            "component",
            "libraryid",
            "libraryhit",
            "hitname",
            "hit1name",
            "hit1",
            "besthit",
            "analyte",
            "substance",
            "identification",
            "metabolitename",
            "metabolite",
            "rowidentity",
            "identifiedname",
            "cmpdname",
            "substanz",
            "verbindung");
    private static final List<String> SCORES = List.of(
            "match",
            "matchfactor",
            "matchscore",
            "score",
            "qual",
            "quality",
            "matchquality",
            "similarity",
            "hit1similarity",
            "si",
            "mf",
            "net",
            "totalscore",
            "probability");
    private static final List<String> SPECTRA =
            List.of("spectrum", "spectra", "massspectrum", "msspectrum", "eispectrum", "fullspectrum");
    private static final List<String> MAIN_IONS = List.of(
            "mainions",
            "ions",
            "topions",
            "majorions",
            "basepeak",
            "basepeakmz",
            "basemz",
            "basemass",
            "baseion",
            "uniquemass",
            "quantmasses",
            "quantmass");
    private static final List<String> INDICES = List.of(
            "ri",
            "averageri",
            "retentionindex",
            "retindex",
            "kovats",
            "kovatsindex",
            "kovatsri",
            "lri",
            "ki",
            "kri",
            "ricalc",
            "calculatedri",
            "expri",
            "componentri");
    /** Methane's. Programs write 0 or -1 for an index that they lack. */
    private static final double LEAST_INDEX = 100;

    /** What programs write where they have no name. */
    private static final Pattern NO_NAME = Pattern.compile(
            "(?i)[-?.*_ ]*|n[./]?[ad]\\.?|none|null|nan|no (hit|match|name|id).*|not? (identified|found).*|(unknown|unidentified|unk|peak|analyte|compound|component|cpd)[ #_:.\\d]*|(rt|ri)?[ _:=]*[\\d.,]+( ?min)?");
    /** So many peaks of each sample show what a column holds. */
    private static final int LOOKED_AT = 5;

    private final int name;
    private final int score;
    private final int spectrum;
    private final int index;
    private final List<String> warnings;

    private Annotations(int name, int score, int spectrum, int index, List<String> warnings) {
        this.index = index;
        this.name = name;
        this.score = score;
        this.spectrum = spectrum;
        this.warnings = warnings;
    }

    /** Takes each sample's peaks. */
    public static Annotations of(PeakColumns columns, List<List<Peak>> samples) {
        int name = columns.nameColumn().isEmpty()
                ? headed(columns, NAMES)
                        .filter(column -> namesCompounds(column, samples))
                        .findFirst()
                        .orElse(-1)
                : columns.position(columns.nameColumn());
        int score = headed(columns, SCORES)
                .filter(column -> columns.attributes().get(column).numeric())
                .findFirst()
                .orElse(-1);
        int index = headed(columns, INDICES)
                .filter(column -> columns.attributes().get(column).numeric()
                        && samples.stream().flatMap(List::stream).anyMatch(peak -> number(peak, column) >= LEAST_INDEX))
                .findFirst()
                .orElse(-1);
        List<String> warnings = new ArrayList<>();
        for (int column : IntStream.concat(headed(columns, SPECTRA), headed(columns, MAIN_IONS))
                .toArray()) {
            boolean pairs =
                    SPECTRA.contains(key(columns.attributes().get(column).name()));
            List<String> cells = samples.stream()
                    .flatMap(peaks -> peaks.stream()
                            .map(peak -> peak.attributes().get(column))
                            .filter(cell -> !cell.isEmpty())
                            .limit(LOOKED_AT))
                    .toList();
            if (2
                            * cells.stream()
                                    .filter(cell -> (!pairs || cell.contains(":"))
                                            && Spectrum.parse(cell).isPresent())
                                    .count()
                    > cells.size()) {
                return new Annotations(name, score, column, index, List.of());
            }
            if (pairs && !cells.isEmpty()) {
                warnings.add(
                        "Column '" + columns.attributes().get(column).name()
                                + "' is not used as spectra, because it holds no pairs of m/z and intensity. Write them like 43:999 58:270.");
            }
        }
        return new Annotations(name, score, -1, index, warnings);
    }

    private static String key(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^a-z\\d]", "");
    }

    /** The best spelt first. */
    private static IntStream headed(PeakColumns columns, List<String> spellings) {
        List<String> keys =
                columns.attributeNames().stream().map(Annotations::key).toList();
        return spellings.stream()
                .flatMapToInt(spelling -> IntStream.range(0, keys.size())
                        .filter(column -> keys.get(column).equals(spelling)));
    }

    /** And neither is empty, nor repeats its sample's name on every row. */
    private static boolean namesCompounds(int column, List<List<Peak>> samples) {
        return samples.stream().anyMatch(peaks -> {
            List<String> cells = peaks.stream()
                    .map(peak -> peak.attributes().get(column))
                    .distinct()
                    .toList();
            return (cells.size() > 1 || peaks.size() == 1)
                    && cells.stream().anyMatch(cell -> !cleaned(cell).isEmpty());
        });
    }

    /** Empty for a mere placeholder. AMDIS puts question marks before a doubtful name. */
    public static String cleaned(String cell) {
        return cell.isEmpty() || NO_NAME.matcher(cell).matches()
                ? ""
                : cell.startsWith("?") ? cell.replaceFirst("^[? ]+", "") : cell;
    }

    /** What two spellings of one name have in common. */
    public static String nameKey(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    public Annotations keeping(boolean names, boolean spectra) {
        return new Annotations(
                names ? name : -1, score, spectra ? spectrum : -1, index, spectra ? warnings : List.of());
    }

    public boolean hasNames() {
        return name >= 0;
    }

    public boolean hasSpectra() {
        return spectrum >= 0;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Empty where it has none. */
    public String name(Peak peak) {
        return name < 0 ? "" : cleaned(peak.attributes().get(name));
    }

    /** NaN where it has none. */
    public double score(Peak peak) {
        return number(peak, score);
    }

    /** Our own retention index, or else the one that the instrument's software gave; NaN where it has none. */
    public double index(Peak peak) {
        return Stats.orElse(peak.ri(), number(peak, index) >= LEAST_INDEX ? number(peak, index) : Double.NaN);
    }

    /** The columns of the names, the spectra and the software's indices; -1 for none. */
    public int[] columns() {
        return new int[] {name, spectrum, index};
    }

    private static double number(Peak peak, int column) {
        return column < 0 || peak.attributes().get(column).isEmpty()
                ? Double.NaN
                : Double.parseDouble(peak.attributes().get(column));
    }

    /** Empty if its cell cannot be read. */
    public Optional<Spectrum> spectrum(Peak peak) {
        return spectrum < 0
                ? Optional.of(Spectrum.NONE)
                : Spectrum.parse(peak.attributes().get(spectrum));
    }

    /** Whether a header is one that tables give to compound names. */
    public static boolean isNameHeader(String header) {
        return NAMES.contains(key(header));
    }
}
