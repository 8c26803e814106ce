package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;

/** MSD ChemStation's library search report: a line per peak, and its hits on the lines below, the best first. */
public final class MsdLibraryReport implements Format {
    static final String RELATIVE_AREAS =
            "a library search gives only each peak's share of the total area, which was taken as its area. For absolute areas, export the integration.";

    private static final Pattern HEADER = Pattern.compile("(?m)^ *Pk# +RT +Area ?% +Library/ID");
    private static final Pattern PEAK =
            Pattern.compile(" {0,5}(\\d++) ++(\\d++[.,]\\d++) ++(-?\\d++[.,]\\d++)(?: .*)?");
    private static final Pattern HIT = Pattern.compile(" {10,}+(\\S.*?) ++\\d++ ++(\\d++-\\d\\d-\\d) ++(\\d++)\\s*+");
    /** Names are wrapped after so many characters, wherever that falls. */
    private static final int NAME_WIDTH = 35;

    @Override
    public String name() {
        return "MSD ChemStation";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return HEADER.matcher(source.head()).find();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        List<String> lines = source.text().lines().toList();
        List<Supplier<PeakTable>> runs = new ArrayList<>();
        MsdTitles titles = new MsdTitles();
        Section section = null;
        for (int line = 0; line < lines.size(); line++) {
            Matcher peak = PEAK.matcher(lines.get(line));
            if (titles.see(lines.get(line))) {
                section = null;
            } else if (section == null && HEADER.matcher(lines.get(line)).lookingAt()) {
                Section own = new Section(source.name(), List.of("Pk#", "RT", "Area", "Library/ID", "CAS", "Qual"));
                Reading named = reading.named(titles.name());
                runs.add(() -> own.read(named));
                section = own;
            } else if (section != null && peak.matches()) {
                section.add(
                        line,
                        Stream.concat(
                                        Stream.of(peak.group(1), peak.group(2), peak.group(3)),
                                        bestHit(lines, line + 1).stream())
                                .toList());
            } else if (section != null && lines.get(line).matches(" {0,5}\\d+ +\\d.*")) {
                throw source.refuse(line, "the peak lacks its time or its share of the area. Export the report again.");
            }
        }
        reading.warn(source.name(), RELATIVE_AREAS);
        return runs.stream().map(Supplier::get).toList();
    }

    private static List<String> bestHit(List<String> lines, int first) {
        Matcher hit = HIT.matcher(first < lines.size() && lines.get(first).length() < 200 ? lines.get(first) : "");
        if (!hit.matches()) {
            return List.of("", "", "");
        }
        StringBuilder name = new StringBuilder(hit.group(1));
        int last = name.length();
        for (int line = first + 1; line < lines.size() && lines.get(line).matches(" {10,30}\\S.{0,40}"); line++) {
            if (HIT.matcher(lines.get(line)).matches()) {
                break;
            }
            String piece = lines.get(line)
                    .substring(Math.min(hit.start(1), lines.get(line).length()))
                    .stripTrailing();
            name.append(last < NAME_WIDTH - 1 ? " " : "").append(piece);
            last = piece.length();
        }
        return List.of(name.toString(), hit.group(2), hit.group(3));
    }
}
