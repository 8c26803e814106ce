package org.gcaligner.core.internal;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;

/** The area that one rule drops or adds, item by item, as a share of the study's. */
public final class AreaAccount {
    private static final int LISTED = 3;

    private final double total;
    private final Map<String, Double> items = new TreeMap<>();

    /** Takes the area that the shares are of. */
    public AreaAccount(double total) {
        this.total = total;
    }

    /** A peak without an area counts as 1, as it does in the matrix. */
    public static double area(AlignedPeak peak) {
        return Math.max(0, Stats.orElse(peak.peak().area(), 1));
    }

    public static double total(AlignedSample sample) {
        return sample.peaks().stream().mapToDouble(AreaAccount::area).sum();
    }

    public static double total(Alignment alignment) {
        return alignment.samples().stream().mapToDouble(AreaAccount::total).sum();
    }

    public void add(String item, double area) {
        items.merge(item, area, Double::sum);
    }

    public int size() {
        return items.size();
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    public double share() {
        return total > 0
                ? items.values().stream().mapToDouble(Double::doubleValue).sum() / total
                : 0;
    }

    /** As in "12% of the area: rt_5.120 (9%), rt_7.004 (2%), rt_9.310 (0.5%) and 4 more". */
    @Override
    public String toString() {
        return Text.percent(share()) + " of the area: "
                + items.entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .limit(LISTED)
                        .map(item -> item.getKey()
                                + (size() > 1 && total > 0 ? " (" + Text.percent(item.getValue() / total) + ")" : ""))
                        .collect(Collectors.joining(", "))
                + (size() > LISTED ? " and " + (size() - LISTED) + " more" : "");
    }
}
