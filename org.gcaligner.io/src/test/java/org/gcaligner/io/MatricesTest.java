package org.gcaligner.io;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.testing.Refusals;
import org.junit.Test;

public class MatricesTest {
    private final List<String> warnings = new ArrayList<>();

    private Profiles read(String matrix, String metadata, String... notFeatures) {
        return new Matrices("kind", "", Set.of(notFeatures), Set.of())
                .read(
                        Grids.parse("matrix", matrix),
                        metadata.isEmpty() ? Optional.empty() : Optional.of(Grids.parse("metadata", metadata)),
                        ReadOptions.DEFAULT,
                        new ArrayList<>(),
                        warnings);
    }

    @Test
    public void numbersBesideNamesByTimeAreMetadata() {
        assertEquals(
                List.of("rt_5.000", "rt_7.000"),
                read("sample,kind,zeta,rt_5.000,rt_7.000\na,1,900,3,4\nb,2,100,5,6\n", "")
                        .features());
        Refusals.assertMentions(warnings.get(0), "Taken for metadata", "zeta");
    }

    @Test
    public void namedFeaturesAreToldByTheirSum() {
        assertEquals(
                List.of("pinene", "limonene"),
                read("sample,kind,zeta,pinene,limonene\na,p,900,30,70\nb,q,100,45,55\n", "")
                        .features());
    }

    @Test
    public void theMetadatasColumnsAreNoFeaturesAndRowsMatchByName() {
        Profiles profiles = read(
                "sample,zeta,pinene,limonene\na,900,3,4\nb,100,5,6\nc,1,1,1\n", "sample,kind,zeta\nb,q,100\na,p,900\n");
        assertEquals(
                List.of(List.of("pinene", "limonene"), List.of("p", "q", ""), List.of()),
                List.of(profiles.features(), profiles.groups(), warnings));
    }

    @Test
    public void namingTheMetadataEndsAllGuessing() {
        assertEquals(
                List.of("age", "pinene"),
                read("sample,kind,zeta,age,pinene\na,p,9,3,4\nb,q,1,5,6\n", "", "zeta")
                        .features());
    }

    @Test
    public void readsDecimalCommas() {
        assertArrayEquals(
                new double[] {3.5, 4.25},
                read("sample;kind;pinene;limonene\na;p;3,5;4,25\nb;q;5;6\n", "").row(0),
                0);
    }

    @Test
    public void refusesAMistypedValueARepeatedSampleAndAnUnknownColumn() {
        Map.of(
                        "sample,kind,x,y\na,p,1,2\nb,q,1O,3\nc,q,2,2\n",
                        "'1O'",
                        "sample,kind,x,y\na,p,1,2\na,q,1,3\n",
                        "listed twice",
                        "sample,sort,x,y\na,p,1,2\nb,q,1,3\n",
                        "no column 'kind'")
                .forEach((matrix, words) -> Refusals.assertMentions(
                        assertThrows(BadInputException.class, () -> read(matrix, ""))
                                .getMessage(),
                        "matrix",
                        words));
    }

    @Test
    public void anOddNameBesideCompoundsIsSetAsideAtEitherEnd() {
        assertEquals(
                List.of("n-C27", "3-MeC27", "tricosene"),
                read("sample,kind,elytra,n-C27,3-MeC27,tricosene,tarsus\na,p,9,3,4,1,7\nb,q,1,5,6,2,8\n", "")
                        .features());
        Refusals.assertMentions(warnings, "not compared: elytra, tarsus");
    }

    @Test
    public void whereNamesSayNothingTheGuessIsNamed() {
        assertEquals(
                3,
                read("sample,kind,elytra,P,Q\na,p,9,3,4\nb,q,1,5,6\n", "")
                        .features()
                        .size());
        Refusals.assertMentions(warnings, "nothing marks it as one: elytra");
    }
}
