package org.gcaligner.core.deconvolution.internal;

import java.util.List;
import java.util.Optional;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;

/** A GC-MS run as deconvolution needs it: its ions, and the peaks of its total ion current in groups. */
public final class IntegratedRun {
    public final IonRun ions;
    final Trace trace;
    final Integration integration;
    final List<PeakGroup> groups;
    private final double[] ends;

    /** Takes a trace that has scans. */
    public IntegratedRun(Trace trace, Integration integration) {
        this.trace = trace;
        this.integration = integration;
        ions = new IonRun(trace, integration.peaks());
        groups = PeakGroup.of(integration.peaks(), ions);
        ends = groups.stream().mapToDouble(PeakGroup::end).toArray();
    }

    /** The number of the group that covers a time; -1 if there is none. */
    int groupAt(double time) {
        int group = Stats.lowerBound(ends, time);
        return group < ends.length && groups.get(group).covers(time) ? group : -1;
    }

    /** In time order. */
    List<TracePeak> distinctPeaks() {
        return groups.stream().flatMap(group -> group.distinctPeaks().stream()).toList();
    }

    /** The integrated peak that covers a time, unless that is a mere bump. */
    public Optional<TracePeak> peakAt(double time) {
        int group = groupAt(time);
        for (TracePeak peak :
                group < 0 ? List.<TracePeak>of() : groups.get(group).distinctPeaks()) {
            if (time >= peak.start() && time <= peak.end()) {
                return Optional.of(peak);
            }
        }
        return Optional.empty();
    }
}
