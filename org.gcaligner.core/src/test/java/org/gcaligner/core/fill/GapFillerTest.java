package org.gcaligner.core.fill;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TraceTables;
import org.gcaligner.testing.Bells;
import org.junit.Test;

public class GapFillerTest {
    @Test
    public void aMissedPeakIsFilledAndAnAbsentOneGetsALimit() {
        DoubleUnaryOperator common = time -> Bells.bell(time, 1, 1000) + Bells.bell(time, 5, 1000);
        List<Trace> traces = List.of(
                Bells.trace("a", time -> common.applyAsDouble(time) + Bells.bell(time, 3, 500)),
                Bells.trace("b", time -> common.applyAsDouble(time) + Bells.bell(time, 3, 50)),
                Bells.trace("c", common));
        Integrator coarse = Integrator.DEFAULT.withLeastSignalToNoise(400);
        GapFiller filler = new GapFiller(Aligner.consensus()
                .align(TraceTables.table(
                        traces.stream()
                                .map(trace -> TraceTables.sample(coarse.integrate(trace)))
                                .toList(),
                        List.of())));
        assertEquals(
                List.of(0, 1, 0),
                traces.stream().map(trace -> filler.take(trace, trace.name())).toList());
        assertEquals(
                Bells.area(50),
                filler.alignment().samples().get(1).peaks().get(1).peak().area(),
                8);
        assertEquals(
                List.of("c"),
                filler.absences().stream().map(GapFiller.Absence::sample).toList());
        assertTrue(filler.absences().get(0).limit() < Bells.area(5));
    }
}
