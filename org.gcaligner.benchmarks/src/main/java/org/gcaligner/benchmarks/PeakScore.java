package org.gcaligner.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gcaligner.core.trace.TracePeak;

/**
 * Found peaks against known ones. They pair one to one, nearest first, within half of the known peak's width.
 *
 * @param median with {@code high}, the 90th percentile, the area error in percent
 */
record PeakScore(double recall, double precision, double median, double high) {
    /** Counts the peaks with at least this share of their run's known area. Found peaks that are outside the known ones' range do not count. */
    static PeakScore of(
            Map<String, List<TraceSimulator.Known>> known, Map<String, List<TracePeak>> found, double share) {
        List<Double> errors = new ArrayList<>();
        int wanted = 0;
        int offered = 0;
        int right = 0;
        for (Map.Entry<String, List<TraceSimulator.Known>> run : known.entrySet()) {
            List<TraceSimulator.Known> truth = run.getValue();
            List<TracePeak> peaks = found.getOrDefault(run.getKey(), List.of());
            Map<TracePeak, TraceSimulator.Known> partners = pairs(truth, peaks);
            double least = share
                    * truth.stream().mapToDouble(TraceSimulator.Known::area).sum();
            wanted += (int) truth.stream().filter(peak -> peak.area() >= least).count();
            partners.forEach((peak, own) -> {
                if (own.area() >= least) {
                    errors.add(100 * Math.abs(peak.area() / own.area() - 1));
                }
            });
            for (TracePeak peak : peaks) {
                boolean sought = truth.stream().anyMatch(own -> own.rt() <= peak.rt())
                        && truth.stream().anyMatch(own -> own.rt() >= peak.rt())
                        && truth.stream().anyMatch(own -> own.area() <= peak.area())
                        && truth.stream().anyMatch(own -> own.height() <= peak.height());
                offered += peak.area() >= least && (sought || partners.containsKey(peak)) ? 1 : 0;
                right += peak.area() >= least && partners.containsKey(peak) ? 1 : 0;
            }
        }
        Collections.sort(errors);
        return new PeakScore(
                (double) errors.size() / wanted,
                (double) right / offered,
                errors.get(errors.size() / 2),
                errors.get((int) (0.9 * (errors.size() - 1))));
    }

    private static Map<TracePeak, TraceSimulator.Known> pairs(List<TraceSimulator.Known> truth, List<TracePeak> peaks) {
        Map<TracePeak, TraceSimulator.Known> partners = new HashMap<>();
        truth.stream()
                .flatMap(own -> peaks.stream()
                        .filter(peak ->
                                Math.abs(peak.rt() - own.rt()) <= Math.max(0.005, own.area() / own.height() / 120))
                        .map(peak -> Map.entry(peak, own)))
                .sorted(Comparator.comparingDouble(
                        pair -> Math.abs(pair.getKey().rt() - pair.getValue().rt())))
                .forEachOrdered(pair -> {
                    if (!partners.containsValue(pair.getValue())) {
                        partners.putIfAbsent(pair.getKey(), pair.getValue());
                    }
                });
        return partners;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f | %.2f | %.1f | %.1f", recall, precision, median, high);
    }
}
