package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.Peak;

/** Gathers the peaks whose signal a fit did not explain, and names the largest. */
public final class FailedFits {
    private static final int NAMED = 3;

    private record Failure(String sample, double rt, double share) {}

    private final List<Failure> failures = new ArrayList<>();

    /** Takes the area of all the sample's peaks. */
    public void add(String sample, Peak peak, double sampleArea) {
        failures.add(new Failure(sample, peak.rt(), peak.area() / sampleArea));
    }

    /** None if all fits held. Takes the step's name, as it starts a sentence. */
    public List<String> warning(String step) {
        if (failures.isEmpty()) {
            return List.of();
        }
        failures.sort(Comparator.comparingDouble(failure -> -failure.share));
        List<String> largest = new ArrayList<>();
        for (Failure failure : failures.subList(0, Math.min(NAMED, failures.size()))) {
            largest.add(failure.sample + " at " + Text.number(Text.round(failure.rt, 5)) + " min ("
                    + Text.percent(failure.share) + " of the sample's area)");
        }
        return List.of(step + " could not explain the signal of " + Text.count(failures.size(), "peak")
                + ". Such peaks keep their areas and have the flag fit-failed. Look at the largest in the report, because each may hold several compounds: "
                + String.join(", ", largest) + ".");
    }
}
