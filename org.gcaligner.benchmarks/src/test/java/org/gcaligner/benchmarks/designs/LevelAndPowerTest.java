package org.gcaligner.benchmarks.designs;

import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

/** A few of the rows that the benchmark of designs prints. */
public class LevelAndPowerTest {
    private static final int STUDIES = 400;
    private static final double MOST_BY_CHANCE = 7.5;

    @Test
    public void nestedAndGappyDesignsHoldTheirLevel() {
        for (DesignCase kind : List.of(DesignCase.NUMBERED_COLONIES, DesignCase.GAPS)) {
            assertTrue(kind.title(), kind.significant(STUDIES)[0] <= MOST_BY_CHANCE);
        }
    }

    @Test
    public void coloniesOfUnevenSizeKeepTheirPower() {
        assertTrue(DesignCase.UNEVEN_WITH_EFFECT.significant(STUDIES)[0] >= 90);
    }

    @Test
    public void theAdvisedLimitRestoresTheLevel() {
        InstrumentFault.Rates rates = InstrumentFault.HALF_INJECTED.rates(STUDIES);
        assertTrue(rates.toString(), rates.significant() > 50 && rates.significantAfterRemedy() <= MOST_BY_CHANCE);
    }
}
