package org.gcaligner.io.internal.runs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gcaligner.core.Setting;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.libraries.IonLines;
import org.gcaligner.io.internal.netcdf.Damage;

/** A GC-MS run in JCAMP-DX: for each scan its time, and then a table of m/z and intensity. Unless the file or the user says otherwise, ##TIME is in minutes, as ChemClipse and MassFinder take it, and any other time in seconds. */
final class JcampRun {
    private static final Pattern SCAN = Pattern.compile(
            "(?im)^##\\s*(?:PAGE\\s*=\\s*T|RETENTION[ _]?TIME\\s*=|SCAN(?:[ _]?NUMBER)?\\s*=|NTUPLES\\s*=)");
    private static final Pattern NUMBER = Pattern.compile("\\d*\\.?\\d+(?:[eE][-+]?\\d{1,2})?");

    private final Scans scans;
    private final IonLines ions = new IonLines();
    /** Per unit of time; NaN while the file has not said. */
    private double seconds = Double.NaN;

    private double usualSeconds = 1;
    private double timeFactor = 1;
    private List<String> symbols = List.of("X", "Y", "T");
    private boolean ended;
    private boolean titled;
    private double massFactor = 1;
    private double intensityFactor = 1;
    private double time = Double.NaN;
    /** -1 where a scan does not say. */
    private int announced = -1;

    private boolean inTable;

    private int line;

    private JcampRun(Scans scans) {
        this.scans = scans;
    }

    static boolean recognises(String head) {
        return head.matches("(?s)\\W{0,8}##.*") && SCAN.matcher(head).find();
    }

    /** What is doubtful goes to the listener. */
    static RawRun read(InputStream in, Scans scans, Consumer<String> doubts) throws IOException {
        JcampRun run = new JcampRun(scans);
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
        for (String text = lines.readLine(); text != null; text = lines.readLine()) {
            run.line++;
            int comment = text.indexOf("$$");
            run.take((comment < 0 ? text : text.substring(0, comment)).strip());
        }
        run.endScan();
        if (run.titled && !run.ended) {
            doubts.accept("the file has no closing ##END, so it may be cut off. Check that the run is complete.");
        }
        if (Double.isNaN(run.seconds) && scans.timeUnit == ReadOptions.TimeUnit.DETECT && run.usualSeconds != 1) {
            doubts.accept("the times have no unit, and were read as minutes. If they are seconds, set the time unit "
                    + Setting.TIME_UNIT + ".");
        }
        return scans.finish();
    }

    private void take(String text) throws Damage {
        int equals = text.indexOf('=');
        if (text.startsWith("##") && equals > 0) {
            if (inTable) {
                endScan();
            }
            label(
                    text.substring(2, equals).toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", ""),
                    text.substring(equals + 1).strip());
        } else if (inTable && !text.isEmpty() && !ions.take(text)) {
            throw new Damage("line " + line + " is no list of m/z and intensity");
        }
    }

    private void label(String key, String value) throws Damage {
        ended = key.startsWith("END");
        switch (key) {
            case "TITLE" -> titled = true;
            case "SYMBOL" -> symbols = List.of(value.toUpperCase(Locale.ROOT).split("\\s*,\\s*", -1));
            case "FACTOR" -> factors(value.split(",", -1));
            case "PAGE" -> time = value.matches("(?i)(?:T|RT|TIME)\\s*=.*") ? number(value) : time;
            case "RETENTIONTIME", "TIME" -> {
                if (!value.contains(":")) {
                    time = number(value);
                    usualSeconds = key.equals("TIME") ? 60 : 1;
                }
            }
            case "SCANTIMEUNITS", "TIMEUNITS" -> seconds = Scans.seconds(value);
            case "UNITS" ->
                seconds = value.matches("(?i).*\\bMINUTES\\b.*")
                        ? 60
                        : value.matches("(?i).*\\bSECONDS\\b.*") ? 1 : seconds;
            case "XFACTOR" -> massFactor = number(value);
            case "YFACTOR" -> intensityFactor = number(value);
            case "NPOINTS" -> announced = (int) number(value);
            case "XYDATA", "DATATABLE", "PEAKTABLE", "XYPOINTS" -> {
                if (value.contains("++")) {
                    throw new Damage(
                            "line " + line + " begins a packed profile, and only lists of m/z and intensity are read");
                }
                inTable = true;
            }
            default -> {}
        }
    }

    /** One for each symbol of an NTUPLES block. */
    private void factors(String[] values) throws Damage {
        for (int i = 0; i < Math.min(values.length, symbols.size()); i++) {
            double factor = values[i].isBlank() ? 1 : number(values[i]);
            switch (symbols.get(i)) {
                case "X" -> massFactor = factor;
                case "Y" -> intensityFactor = factor;
                case "T" -> timeFactor = factor;
                default -> {}
            }
        }
    }

    private double number(String value) throws Damage {
        Matcher number = NUMBER.matcher(value);
        if (!number.find()) {
            throw new Damage("line " + line + " has no number");
        }
        return Double.parseDouble(number.group());
    }

    private void endScan() throws Damage {
        if (inTable) {
            if ((announced >= 0 && !ions.fitTo(announced)) || Double.isNaN(time)) {
                throw new Damage("the scan that ends at line " + line
                        + (Double.isNaN(time)
                                ? " has no time"
                                : " announces " + announced + " ions and has " + ions.count()));
            }
            scans.add(
                    timeFactor * time * 60 / scans.timeUnit.perMinute(60 / Stats.orElse(seconds, usualSeconds)),
                    false,
                    Arrays.stream(ions.masses()).map(mass -> massFactor * mass).toArray(),
                    Arrays.stream(ions.intensities())
                            .map(value -> intensityFactor * value)
                            .toArray());
            time = Double.NaN;
        }
        ions.clear();
        announced = -1;
        inTable = false;
    }
}
