package org.gcaligner.core.compare;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.Test;

public class PermutationsTest {
    private static Permutations of(String strata, String labels, int wanted) {
        return new Permutations(List.of(strata.split("")), List.of(labels.split("")), wanted, 1);
    }

    @Test
    public void fewArrangementsAreEachTriedOnce() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            List<String> labels =
                    random.ints(8, 0, 3).mapToObj(Integer::toString).toList();
            List<String> strata =
                    random.ints(8, 0, 2).mapToObj(Integer::toString).toList();
            Permutations permutations = new Permutations(strata, labels, 999, seed);
            Set<List<String>> seen = new HashSet<>();
            for (int number = 0; number < permutations.count(); number++) {
                int[] order = permutations.order(number);
                String[] dealt = new String[8];
                for (int place = 0; place < 8; place++) {
                    assertEquals(strata.get(place), strata.get(order[place]));
                    dealt[order[place]] = labels.get(place);
                }
                assertTrue(seen.add(List.of(dealt)));
            }
            assertTrue(permutations.isExact() && seen.contains(labels));
        }
    }

    @Test
    public void theLeastPCountsSplitsAndNotTheirNames() {
        assertEquals(20, of("------", "aaabbb", 999).count());
        assertEquals(0.1, of("------", "aaabbb", 999).leastP(), 1e-12);
        assertEquals(1 / 35.0, of("-------", "aaabbbb", 999).leastP(), 1e-12);
        assertEquals(2 / 16.0, of("11223344", "abababab", 999).leastP(), 1e-12);
        assertEquals(0.01, of("------------", "aaaaaabbbbbb", 99).leastP(), 1e-12);
    }
}
