package org.gcaligner.core.quantify;

import java.util.regex.Pattern;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.peaks.SampleMetadata;

/** The numbers that the metadata give for each sample, such as its mass. */
final class SampleFacts {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final SampleMetadata metadata;

    SampleFacts(SampleMetadata metadata) {
        this.metadata = metadata;
    }

    /** Takes a number, or the name of a column. */
    double numberOrColumn(String sample, String setting) {
        return NUMBER.matcher(setting).matches()
                ? BadSettingException.requirePositive("The standard's amount", Double.parseDouble(setting))
                : column(sample, setting);
    }

    double column(String sample, String column) {
        String cell = metadata.value(sample, column);
        double value = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        if (!(value > 0)) {
            throw new BadInputException("Sample '" + sample + "' has " + (cell.isEmpty() ? "nothing" : "'" + cell + "'")
                    + " in the column '" + column + "'. Give it a number above 0, or drop it " + Setting.DROP_SAMPLE
                    + ".");
        }
        return value;
    }
}
