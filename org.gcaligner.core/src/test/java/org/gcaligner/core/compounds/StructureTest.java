package org.gcaligner.core.compounds;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class StructureTest {
    @Test
    public void theFieldsNames() {
        """
  n-C27|n-alkane 27 0 0
  C27|n-alkane 27 0 0
  nC31|n-alkane 31 0 0
  Heptacosane|n-alkane 27 0 0
  n-hentriacontane|n-alkane 31 0 0
  3-MeC27|monomethyl alkane 27 0 1
  11-/13-MeC29|monomethyl alkane 29 0 1
  11-, 13-, 15-MeC29|monomethyl alkane 29 0 1
  11-MeC29 + 13-MeC29|monomethyl alkane 29 0 1
  3-methylheptacosane|monomethyl alkane 27 0 1
  Heptacosane, 3-methyl-|monomethyl alkane 27 0 1
  11,15-DiMeC27|dimethyl alkane 27 0 2
  x,y-diMeC29|dimethyl alkane 29 0 2
  3,7,11-trimethylnonacosane|trimethyl alkane 29 0 3
  Z9-C23:1|alkene 23 1 0
  C25:1|alkene 25 1 0
  tricosene|alkene 23 1 0
  (Z)-9-Tricosene|alkene 23 1 0
  9-Tricosene, (Z)-|alkene 23 1 0
  pentacos-7-ene|alkene 25 1 0
  6,9-C25:2|alkadiene 25 2 0
  7,11-heptacosadiene|alkadiene 27 2 0
  C18:1n9c|monounsaturated fatty acid 18 1 0
  C18:2n-6|polyunsaturated fatty acid 18 2 0
  16:1w7c|monounsaturated fatty acid 16 1 0
  C16:0|saturated fatty acid 16 0 0
  i15:0|branched fatty acid 15 0 1
  15:0 anteiso|branched fatty acid 15 0 1
  10Me16:0|branched fatty acid 16 0 1
  cy17:0|cyclopropyl fatty acid 17 0 0
  methyl palmitate|saturated fatty acid 16 0 0
  methyl hexadecanoate|saturated fatty acid 16 0 0
  Hexadecanoic acid, methyl ester|saturated fatty acid 16 0 0
  linoleic acid|polyunsaturated fatty acid 18 2 0
  Z11-16:Ald|aldehyde 16 1 0
  1-octadecanol|alcohol 18 0 0
  nonanal|aldehyde 9 0 0
  squalene|
  cyclohexane|
  rt_12.345|
  compound C|
  n-C27 + 3-MeC27|
  """.lines().map(line -> line.strip().split("\\|", -1)).forEach(pair -> assertEquals(
                pair[0],
                pair[1],
                Structure.ofName(pair[0], false)
                        .map(found -> found.compoundClass() + " " + found.chainLength() + " " + found.doubleBonds()
                                + " " + found.branches())
                        .orElse("")));
    }

    @Test
    public void aBareShorthandFollowsItsStudy() {
        assertEquals(
                "monounsaturated fatty acid",
                Structure.ofName("C18:1", true).orElseThrow().compoundClass());
        assertEquals("alkene", Structure.ofName("Z9-C23:1", true).orElseThrow().compoundClass());
    }
}
