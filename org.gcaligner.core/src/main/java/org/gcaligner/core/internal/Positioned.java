package org.gcaligner.core.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/** Splits off the peaks that cannot be aligned for lack of a retention index, and puts them back unassigned. */
public final class Positioned {
    private final PeakTable table;
    private final Axis axis;
    private final List<List<Peak>> peaks;

    public Positioned(PeakTable table, Axis axis) {
        if (axis == Axis.RI && !table.columns().indexed()) {
            throw new BadInputException(
                    "The peaks have no column 'ri'. Compute retention indices first, or align on retention times.");
        }
        if (axis == Axis.RT) {
            Times.require(table, "Aligning by position");
        }
        this.table = table;
        this.axis = axis;
        peaks = table.samples().stream()
                .map(sample -> sample.peaks().stream().filter(this::hasPosition).toList())
                .toList();
        for (int sample = 0; sample < peaks.size(); sample++) {
            requireRising(table.samples().get(sample).name(), peaks.get(sample));
        }
    }

    private void requireRising(String sample, List<Peak> own) {
        for (int i = 1; i < own.size(); i++) {
            if (axis.of(own.get(i)) < axis.of(own.get(i - 1))) {
                throw new BadInputException("Sample '" + sample + "': the retention index falls from the peak at "
                        + Text.number(own.get(i - 1).rt()) + " to the one at "
                        + Text.number(own.get(i).rt()) + ". Correct the column 'ri', or align on retention times.");
            }
        }
    }

    private boolean hasPosition(Peak peak) {
        return !Double.isNaN(axis.of(peak));
    }

    /** For each sample, the peaks to align. */
    public List<List<Peak>> peaks() {
        return peaks;
    }

    /** The whole sample, from the results for its part of {@link #peaks()}. */
    public AlignedSample complete(int index, List<AlignedPeak> aligned, Set<AlignedSample.Flag> flags) {
        Sample sample = table.samples().get(index);
        Iterator<AlignedPeak> results = aligned.iterator();
        List<AlignedPeak> all = new ArrayList<>();
        for (Peak peak : sample.peaks()) {
            all.add(hasPosition(peak) ? results.next() : AlignedPeak.uncorrected(peak, AlignedPeak.UNASSIGNED, axis));
        }
        return new AlignedSample(sample.name(), all, sample.heading(), flags);
    }

    /** A new list of the table's warnings and this step's. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(table.warnings());
        int without = table.peakCount() - peaks.stream().mapToInt(List::size).sum();
        if (without > 0) {
            warnings.add("Left unassigned for lack of a retention index: " + Text.count(without, "peak")
                    + ". Extrapolate outside the ladder to align them too.");
        }
        return warnings;
    }
}
