package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.peaks.format.Reading;

/** Tables that stand one under another are further samples, unless their titles name further detectors of one sample. */
public final class StackedTables {
    private final List<Map<String, PeakTable>> runs = new ArrayList<>();
    private String lastSample = "";
    private boolean open;

    /** The sample and the detector are as the title lines give them, or empty. The table is read under its sample's name. */
    public void add(String sample, String detector, Function<String, PeakTable> table) {
        boolean sameRun = open
                && !detector.isEmpty()
                && (sample.isEmpty() || sample.equals(lastSample))
                && !runs.get(runs.size() - 1).containsKey(detector);
        if (!sameRun) {
            runs.add(new LinkedHashMap<>());
            open = true;
            lastSample = sample;
        }
        runs.get(runs.size() - 1).put(detector, table.apply(lastSample));
    }

    /** The next table is of another run, even if its sample has the same name. */
    public void endRun() {
        open = false;
    }

    public List<PeakTable> onePerSample(String source, Reading reading) {
        return runs.stream().map(run -> choose(run, source, reading)).toList();
    }

    private static PeakTable choose(Map<String, PeakTable> run, String source, Reading reading) {
        List<Map.Entry<String, PeakTable>> filled = run.entrySet().stream()
                .filter(entry -> entry.getValue().peakCount() > 0)
                .toList();
        if (filled.isEmpty() || run.keySet().equals(Set.of(""))) {
            return run.values().iterator().next();
        }
        return filled.get(reading.chooseDetector(
                        source,
                        filled.stream().map(Map.Entry::getKey).toList(),
                        i -> filled.get(i).getValue().peakCount()))
                .getValue();
    }
}
