package org.gcaligner.core.fill;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;

/** How wide a single detector's peaks usually are, from the runs that a refit learns from. */
final class UsualWidthSurvey {
    private final List<String> panel;
    private final Map<String, Integration> integrated = new ConcurrentHashMap<>();

    UsualWidthSurvey(Alignment alignment) {
        panel = new LearningRuns(alignment.samples(), alignment.features().size()).panel;
    }

    void take(String sample, Trace trace) {
        if (panel.contains(sample)) {
            integrated.put(sample, Integrator.DEFAULT.integrate(trace));
        }
    }

    boolean hasRuns() {
        return !integrated.isEmpty();
    }

    /** In minutes, at half height. */
    double at(double time) {
        return Stats.median(integrated.values().stream()
                .mapToDouble(run -> run.widthAt(time))
                .toArray());
    }
}
