package org.gcaligner.io.internal.runs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.internal.libraries.IonLines;
import org.gcaligner.io.internal.netcdf.Damage;

/** A GC-MS run in JCAMP-DX: for each scan its time, and then a table of m/z and intensity. Times are in seconds unless the file says otherwise. */
final class JcampRun {
    private static final Pattern SCAN =
            Pattern.compile("(?im)^##\\s*(?:PAGE\\s*=\\s*T|RETENTION[ _]?TIME\\s*=|SCAN[ _]?NUMBER\\s*=|NTUPLES\\s*=)");
    private static final Pattern NUMBER = Pattern.compile("\\d*\\.?\\d+(?:[eE][-+]?\\d{1,2})?");

    private final Scans scans;
    private final IonLines ions = new IonLines();
    private double seconds = 1;
    private double massFactor = 1;
    private double intensityFactor = 1;
    private double time = Double.NaN;
    private int announced;
    private boolean inTable;

    private int line;

    private JcampRun(Scans scans) {
        this.scans = scans;
    }

    static boolean recognises(String head) {
        return head.matches("(?s)\\W{0,8}##.*") && SCAN.matcher(head).find();
    }

    static RawRun read(InputStream in, Scans scans) throws IOException {
        JcampRun run = new JcampRun(scans);
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
        for (String text = lines.readLine(); text != null; text = lines.readLine()) {
            run.line++;
            int comment = text.indexOf("$$");
            run.take((comment < 0 ? text : text.substring(0, comment)).strip());
        }
        run.endScan();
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
        switch (key) {
            case "PAGE" -> time = value.matches("(?i)(?:T|RT|TIME)\\s*=.*") ? number(value) : time;
            case "RETENTIONTIME", "TIME" -> time = value.contains(":") ? time : number(value);
            case "SCANTIMEUNITS", "TIMEUNITS" -> seconds = Scans.seconds(value);
            case "UNITS" -> seconds = value.matches("(?i).*\\bMINUTES\\b.*") ? 60 : seconds;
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

    private double number(String value) throws Damage {
        Matcher number = NUMBER.matcher(value);
        if (!number.find()) {
            throw new Damage("line " + line + " has no number");
        }
        return Double.parseDouble(number.group());
    }

    private void endScan() throws Damage {
        if (inTable) {
            if (!ions.fitTo(announced) || Double.isNaN(time)) {
                throw new Damage("the scan that ends at line " + line
                        + (Double.isNaN(time)
                                ? " has no time"
                                : " announces " + announced + " ions and has " + ions.count()));
            }
            scans.add(
                    seconds * time,
                    false,
                    Arrays.stream(ions.masses()).map(mass -> massFactor * mass).toArray(),
                    Arrays.stream(ions.intensities())
                            .map(value -> intensityFactor * value)
                            .toArray());
            time = Double.NaN;
        }
        ions.clear();
        announced = 0;
        inTable = false;
    }
}
