package org.gcaligner.core.trace;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.gcaligner.testing.Bells;
import org.junit.Test;

public class IntegratorTest {
    private static List<TracePeak> integrate(DoubleUnaryOperator signal) {
        return Integrator.DEFAULT.integrate(Bells.trace("run", signal)).peaks();
    }

    @Test
    public void aBellOnASlopeHasItsHeightTimesItsSpreadTimesTheRootOfTwoPi() {
        List<TracePeak> peaks = integrate(time -> 20 * time + Bells.bell(time, 3, 1000));
        assertEquals(1, peaks.size());
        assertEquals(3, peaks.get(0).rt(), 0.001);
        assertEquals(Bells.area(1000), peaks.get(0).area(), 10);
        assertEquals(Bells.WIDTH, peaks.get(0).width(), 0.003);
    }

    @Test
    public void twinsArePartedInHalves() {
        List<TracePeak> peaks = integrate(time -> Bells.bell(time, 3, 1000) + Bells.bell(time, 3.08, 1000));
        assertEquals(
                List.of(Set.of(TracePeak.Flag.FUSED), Set.of(TracePeak.Flag.FUSED)),
                peaks.stream().map(TracePeak::flags).toList());
        peaks.forEach(peak -> assertEquals(Bells.area(1000), peak.area(), 60));
    }

    @Test
    public void aStepIsNoPeakAndADipAddsNoArea() {
        List<TracePeak> peaks = integrate(time -> (time > 2 ? 300 : 0)
                + Bells.bell(time, 1, 1000)
                + Bells.bell(time, 3.85, -300)
                + Bells.bell(time, 4, 1000));
        assertEquals(2, peaks.size());
        assertEquals(Bells.area(1000), peaks.get(1).area(), 60);
    }
}
