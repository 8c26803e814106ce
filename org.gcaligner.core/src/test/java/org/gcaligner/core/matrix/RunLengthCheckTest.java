package org.gcaligner.core.matrix;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.gcaligner.testing.Studies;
import org.junit.Test;

public class RunLengthCheckTest {
    private static final String SHARED = " 1:20 2:20 3:20 4:10";

    /** Three samples end at minute 4, and three go on with the given peaks. */
    private static List<String> warnings(String later) {
        String[] samples = Stream.concat(
                        Stream.of("a", "b", "c").map(name -> name + SHARED),
                        Stream.of("d", "e", "f").map(name -> name + SHARED + later))
                .toArray(String[]::new);
        return FeatureMatrix.of(Studies.alignedByMinute(samples), MatrixOptions.DEFAULT)
                .warnings();
    }

    @Test
    public void halfOfTheRunsEndEarly() {
        assertMentions(warnings(" 5:10 6:10 7:10"), "follows m4 in 3 samples: a, b", "other 3 have 30%");
    }

    @Test
    public void lackingTwoCompoundsOrLateTracesIsUsual() {
        assertEquals(List.of(), warnings(" 5:30 6:30"));
        assertEquals(List.of(), warnings(" 5:1 6:1 7:1"));
    }
}
