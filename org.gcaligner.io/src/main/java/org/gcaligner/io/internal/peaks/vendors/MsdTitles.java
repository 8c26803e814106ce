package org.gcaligner.io.internal.peaks.vendors;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the title lines of MSD ChemStation's text reports, which name the run that the next table is of. */
final class MsdTitles {
    private static final Pattern FIELD = Pattern.compile("\\s*(Data File|Sample|Signal)\\s*:\\s?(.*)");
    private static final Pattern RUN = Pattern.compile("(?i)([^\\\\/:]{1,200})\\.D\\b");

    private String dataFile = "";
    private String sample = "";
    private String signal = "";

    /** Returns whether the line begins another run. */
    boolean see(String line) {
        Matcher field = FIELD.matcher(line);
        if (!field.matches()) {
            return false;
        }
        // Older reports have a second column of fields.
        String value =
                field.group(2).replaceFirst("\\s\\s(?:Vial|Inst)\\s*:.*", "").strip();
        Matcher run = RUN.matcher(value);
        String named = run.find() ? run.group(1).strip() : "";
        boolean another = !field.group(1).equals("Sample") && !named.isEmpty() && !named.equalsIgnoreCase(dataFile);
        if (another) {
            dataFile = named;
            sample = "";
        }
        sample = field.group(1).equals("Sample") ? value : sample;
        signal = field.group(1).equals("Signal") ? value : signal;
        return another;
    }

    /** Empty if neither the sample nor its data file is named. */
    String name() {
        return sample.isEmpty() ? dataFile : sample;
    }

    String signal() {
        return signal.isEmpty() ? "TIC" : signal;
    }
}
