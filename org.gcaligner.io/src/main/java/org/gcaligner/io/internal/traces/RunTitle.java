package org.gcaligner.io.internal.traces;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The line over a trace in Agilent's text exports, which names its run and its detector. */
record RunTitle(String sample, String detector) {
    /** ChemStation's, as in "TIC: leafA.D\data.ms" or "Signal: leafA.D\FID1A.ch". */
    private static final Pattern CHEMSTATION =
            Pattern.compile("(?i)([^:]+(?:\\([^)]*\\))?): *(.+?)\\.D(?:\\\\(\\w+)\\.\\w+)?(?: .*)?");
    /** MassHunter's, as in "+EI TIC Scan leafA.d" or "FID1 - A:Signal #1 leafA.d". */
    private static final Pattern MASSHUNTER = Pattern.compile(
            "(?i)#\"?(.*\\b(?:Scan|SIM|MRM|Signal)(?: #\\d+| Frag=\\S+| \\([^)]*\\))*|.*) (.+)\\.d\\b.*");

    static Optional<RunTitle> of(String line) {
        Matcher massHunter = MASSHUNTER.matcher(line);
        if (massHunter.matches()) {
            return Optional.of(new RunTitle(
                    massHunter.group(2).strip(), massHunter.group(1).strip()));
        }
        Matcher chemStation = CHEMSTATION.matcher(line);
        return chemStation.matches() && !line.contains(":\\")
                ? Optional.of(new RunTitle(
                        chemStation.group(2),
                        chemStation.group(1).equalsIgnoreCase("Signal") && chemStation.group(3) != null
                                ? chemStation.group(3)
                                : chemStation.group(1)))
                : Optional.empty();
    }
}
