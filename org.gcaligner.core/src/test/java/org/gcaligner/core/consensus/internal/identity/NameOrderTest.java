package org.gcaligner.core.consensus.internal.identity;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

public class NameOrderTest {
    private static boolean holds(String second) {
        NameOrder order = new NameOrder();
        order.compare(List.of("a", "b", "c", "d", "e"), List.of(second.split(" ")));
        return order.holds();
    }

    @Test
    public void oneSwapKeepsTheOrderAndAShuffleDoesNot() {
        // Spearman's correlation is 0.9 and 0.
        assertTrue(holds("a c b d e"));
        assertFalse(holds("d a c e b"));
    }

    @Test
    public void aSharedNameIsEvidenceByItsRarity() {
        PeakIdentity named = new PeakIdentity(new PeakIdentity.Name("a", 0.1), 1, IonVector.NONE);
        // One vote: (1 / 0.1 + 1) / 2 = 5.5, of which the assumed trust of 0.7 counts.
        assertEquals(
                1 + 0.7 * 4.5, Trust.ASSUMED.odds(named, Profile.of(new PeakIdentity[] {named}, new int[] {0})), 1e-9);
    }
}
