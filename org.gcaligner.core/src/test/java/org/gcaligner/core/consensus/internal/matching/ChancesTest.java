package org.gcaligner.core.consensus.internal.matching;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import org.gcaligner.core.consensus.internal.features.Members;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.junit.Test;

public class ChancesTest {
    private static final List<Members> FEATURES = List.of(
            new Members(new int[] {0, 2}, new double[] {0.6, 1}),
            new Members(new int[] {0, 1}, new double[] {0.3, 0.5}));

    @Test
    public void membersTurnIntoChancesAndBack() {
        Chances chances = Chances.of(FEATURES, 3);
        assertEquals(0.1, chances.of(0, StudyPeaks.NO_FEATURE), 1e-12);
        assertArrayEquals(new double[] {0.6, 0.8}, chances.slice(0, 2).byFeature(2), 1e-12);
        Members first = Chances.members(List.of(chances.slice(0, 2), chances.slice(2, 3)), 10, 2)
                .get(0);
        assertArrayEquals(new int[] {10, 12}, first.peaks);
        assertArrayEquals(new double[] {0.6, 1}, first.shares, 0);
    }

    @Test
    public void onlyAChanceThatRisesHasMoved() {
        Chances later = Chances.of(List.of(Members.certain(0, 2), Members.certain(1)), 3);
        assertEquals(0.4 + 0.5, later.movedFrom(Chances.of(FEATURES, 3)), 1e-12);
    }
}
