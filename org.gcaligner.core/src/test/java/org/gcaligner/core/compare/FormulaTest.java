package org.gcaligner.core.compare;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gcaligner.core.BadSettingException;
import org.junit.Test;

public class FormulaTest {
    @Test
    public void termsComeInRsOrder() {
        assertEquals(
                "[[a], [b], [body mass], [a, b]]",
                Formula.parse("a * b + body mass").terms().toString());
        assertEquals(
                "[[a], [b], [c], [a, c], [b, c]]",
                Formula.parse("y ~ (a + b) * c + c:a").terms().toString());
        assertEquals(
                new Formula(List.of(List.of("x"), List.of("mass (g)")), Map.of("x", true, "mass (g)", false)),
                Formula.parse("factor(x) + numeric(`mass (g)`)"));
        for (String wrong : List.of("a +", "a b)", "(a", "", "log(a)")) {
            assertThrows(wrong, BadSettingException.class, () -> Formula.parse(wrong));
        }
    }

    @Test
    public void falseDiscoveryRatesByHand() {
        List<FeatureEffect> tests = FeatureEffect.of(
                List.of("a", "b", "c", "d"),
                DoubleStream.of(0.04, 0.01, Double.NaN, 0.03)
                        .mapToObj(p -> new Permanova.Outcome(1, 0, p))
                        .toList());
        assertArrayEquals(
                new double[] {0.04, 0.03, Double.NaN, 0.04},
                tests.stream().mapToDouble(FeatureEffect::fdr).toArray(),
                1e-12);
    }
}
