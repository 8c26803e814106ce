package org.gcaligner.io.internal.peaks.vendors;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;
import org.gcaligner.io.internal.peaks.tables.StackedTables;

/** MSD ChemStation's area percent report (rteres.txt), of one run or of many. */
public final class MsdAreaReport implements Format {
    private static final Pattern HEADER = Pattern.compile("(?m)^ *peak +R\\.T\\. +first +max +last +PK");
    /** The peak's type may hold a space. */
    private static final Pattern PEAK = Pattern.compile(
            " *(\\d++) ++(\\d++[.,]\\d++) ++(\\d++) ++(\\d++) ++(\\d++) (.{0,8}?) ++(-?\\d++) ++(-?\\d++) ++([-\\d.,]++)% *+([-\\d.,]++)%\\s*+");

    private static final Pattern NUMBERED = Pattern.compile(" *\\d+ +\\d");
    private static final List<String> COLUMNS =
            List.of("Peak", "R.T.", "First", "Max", "Last", "PK TY", "Height", "Area", "Pct Max", "Pct Total");

    @Override
    public String name() {
        return "MSD ChemStation";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return HEADER.matcher(source.head()).find()
                || (source.head().contains("Area Percent Report")
                        && source.head().contains("No peaks were detected"));
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        List<String> lines = source.text().lines().toList();
        Reading named = reading.named(ChemStationFolder.nameFor(source.file()));
        StackedTables runs = new StackedTables();
        MsdTitles titles = new MsdTitles();
        for (int line = 0; line < lines.size(); line++) {
            if (titles.see(lines.get(line))) {
                runs.endRun();
            }
            boolean table = HEADER.matcher(lines.get(line)).lookingAt();
            if (table || lines.get(line).contains("No peaks were detected")) {
                Section section = new Section(source.name(), COLUMNS);
                line = table ? readTable(source, lines, line, section) : line;
                runs.add(titles.name(), titles.signal(), name -> section.read(named.named(name)));
            }
        }
        return runs.onePerSample(source.name(), reading);
    }

    /** Returns the table's last line. Page breaks may interrupt it. */
    private static int readTable(Source source, List<String> lines, int header, Section section) {
        for (int line = header + 1; line < lines.size(); line++) {
            Matcher peak = PEAK.matcher(lines.get(line));
            if (peak.matches()) {
                if (peak.group(1).equals("1") && section.size() > 0) {
                    break;
                }
                section.add(
                        line,
                        IntStream.rangeClosed(1, COLUMNS.size())
                                .mapToObj(group -> peak.group(group).strip())
                                .toList());
            } else if (NUMBERED.matcher(lines.get(line)).lookingAt()) {
                throw source.refuse(line, "the peak does not have the table's ten columns. Export the report again.");
            } else if (lines.get(line).contains("Sum of corrected areas")) {
                return line;
            } else if (lines.get(line).strip().startsWith("Signal ")) {
                // Another report follows, so nothing was cut off.
                return line - 1;
            }
        }
        throw source.refuse(
                header,
                "the table that starts here has no line 'Sum of corrected areas', so the report is cut off. Export it again.");
    }
}
