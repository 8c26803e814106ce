package org.gcaligner.benchmarks.chains;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

/** The first of the chains that the benchmark runs by the thousand. */
public class ChainLawsTest {
    @Test
    public void randomChainsGiveTheTrueAmountsOrNameTheStepAtFault() {
        ChainLaws.Findings findings = ChainLaws.of(60);
        assertEquals(List.of(), findings.faults());
        assertTrue("Refusing is no way to keep the laws.", findings.matrices() > 30);
    }
}
