package org.gcaligner.core.edit;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.testing.Studies;
import org.junit.Test;

public class LastingNamesTest {
    private static final Alignment NOW = Studies.alignedByMinute("a 5.1 7.1 9.1", "b 5.2 7.2", "c 5.3 7.3 11.3");

    private static KnownFeature known(String name, String... peaks) {
        return KnownFeature.named(name)
                .withPeaks(Arrays.stream(peaks)
                        .map(peak -> new PeakAddress(peak.substring(0, 1), Double.parseDouble(peak.substring(1))))
                        .toList());
    }

    private static List<String> names(KnownFeature... earlier) {
        return LastingNames.keep(NOW, List.of(earlier)).features().stream()
                .map(Feature::name)
                .toList();
    }

    @Test
    public void aNameFollowsMostOfItsPeaksWhereverItsPositionWas() {
        assertEquals(List.of("m5", "rt_5.200", "m9", "m11"), names(known("rt_5.200", "a7.1", "b7.2", "c5.3")));
    }

    @Test
    public void ofTwoThatAreNowOneTheLargerNamesIt() {
        assertEquals(
                "large",
                names(known("small", "a5.1"), known("large", "b5.2", "c5.3")).get(0));
    }

    @Test
    public void aNameWithoutAnHeirPassesToNoOtherFeature() {
        Alignment named = LastingNames.keep(NOW, List.of(known("m9", "a5.1", "b7.2")));
        assertEquals("m9_2", named.features().get(2).name());
        assertMentions(named.warnings(), "these names are gone: m9");
    }

    @Test
    public void aBareNameIsFoundOnlyWhereItWas() {
        assertEquals(
                List.of("rt_5.201", "m7", "m9", "m11"), names(known("rt_5.201"), known("rt_7.300"), known("ri_9.1")));
    }
}
