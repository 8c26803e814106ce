package org.gcaligner.core.internal.columns;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.Test;

public class OwnColumnTest {
    @Test
    public void everyStepThatChangesAreasOrFeaturesOutdatesTheAmounts() {
        for (Step step : List.of(Step.EDIT, Step.FILL, Step.REFIT, Step.FILTER)) {
            assertTrue(step.name(), step.outdates().containsAll(List.of(OwnColumn.AMOUNT, OwnColumn.AMOUNT_FLAGS)));
        }
        assertEquals(List.of(), Step.QUANTIFY.outdates());
    }

    @Test
    public void anInstrumentsAmountIsNotOurs() {
        assertEquals(-1, OwnColumn.AMOUNT.in(List.of("amount", "height")));
        assertEquals(1, OwnColumn.AMOUNT.in(List.of("height", "amount", "amount_basis", "amount_flags")));
    }

    @Test
    public void flagsAreWholeWords() {
        assertEquals(Set.of(AmountFlag.SATURATED_STANDARD), OwnFlags.AMOUNT.in("saturated-standard unsaturated"));
    }

    @Test
    public void flagsThatShareACellHaveDifferentWords() {
        Set<String> words = new HashSet<>();
        for (OwnFlags<?> flags : List.of(OwnFlags.ORIGIN, OwnFlags.DECISION, OwnFlags.FEATURE, OwnFlags.SAMPLE)) {
            for (Enum<?> flag : flags.type().getEnumConstants()) {
                assertTrue(flag.name(), words.add(OwnFlags.word(flag)));
            }
        }
    }
}
