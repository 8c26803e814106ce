package org.gcaligner.core.identify;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.spectra.Spectrum;
import org.junit.Test;

public class IdentifierTest {
    @Test
    public void ionsCountByTheirMassAndTheRootOfTheirIntensity() {
        double[] both = new double[41];
        both[30] = 100;
        both[40] = 100;
        double[] lighter = new double[41];
        lighter[30] = 7;
        float[] cosines = new float[1];
        new SpectrumSearch(List.of(Spectrum.ofMasses(both))).compare(Spectrum.ofMasses(lighter), cosines);
        // A triangle with the sides 3, 4 and 5.
        assertEquals(0.6, cosines[0], 1e-6);
    }

    @Test
    public void anIndexAloneNamesWithinTheTolerance() {
        PeakTable peaks = new PeakTable(
                List.of(Sample.of(
                        "a",
                        List.of(Peak.of(5, 1).withIndex(1000), Peak.of(7, 1).withIndex(1200)))),
                new PeakColumns(List.of(), 0, true),
                List.of());
        List<Identification> found = Identifier.DEFAULT.identify(
                Aligner.consensus().align(peaks),
                List.of(
                        new LibraryEntry("near", 1005, Double.NaN, Spectrum.NONE),
                        new LibraryEntry("far", 1230, Double.NaN, Spectrum.NONE)),
                Progress.NONE);
        assertEquals(
                List.of("near", ""), found.stream().map(Identification::name).toList());
        // A third of the tolerance costs a ninth of 0.3.
        assertEquals(1 - 0.3 / 9, found.get(0).score(), 0.005);
    }
}
