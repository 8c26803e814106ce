package org.gcaligner.benchmarks;

import java.util.HashMap;
import java.util.Map;

/** The settings of a simulated study. Times are in minutes. */
record StudyDesign(Map<StudyDesign.Factor, Double> changed) {

    enum Factor {
        SAMPLES(40),
        COMPOUNDS(100),
        /** The distance within the closest pairs of compounds; a third of all neighbours are this close. */
        SPACING(0.04),
        /** The typical standard deviation of a peak's time. */
        NOISE(0.004),
        /** The largest smooth drift, either way. */
        DRIFT(0.15),
        /** The largest further shift of each of four batches. */
        JUMP(0),
        /** The shift of the largest compound at its usual area. */
        OVERLOAD(0.05),
        /** The mean share of samples that lack a compound. */
        MISSING(0.15),
        /** Peaks that are no compound, as a share of the number of compounds. */
        STRAYS(0.03),
        /** The chance that two close neighbours are reported as one peak. */
        COELUTION(0),
        /** With 2, each species shares a third of its compounds with the other. */
        SPECIES(1),
        /** If above 0, every tenth compound elutes so much later in every other sample, where it is another compound. */
        OWN_COMPOUNDS(0),
        /** The share of compounds that drift a third more or less than their neighbours, as free acids do. */
        POLAR(0),
        /** The shift of the second half of the samples, after the column was trimmed or changed. */
        COLUMN_SHIFT(0),
        /** Likewise their stretch. */
        COLUMN_STRETCH(1),
        /** With 1, the study gets a long run of random peaks. */
        ALIEN_RUN(0),
        /** The step that times are rounded to. */
        ROUNDING(0.001),
        /** The area of a median peak. */
        AREA(1e5);

        private final double usual;

        Factor(double usual) {
            this.usual = usual;
        }
    }

    static final StudyDesign USUAL = new StudyDesign(Map.of());

    /** Few peaks, strong drift, areas in pA*min and times in hundredths of a minute. */
    static final StudyDesign SPARSE_FID = USUAL.with(Factor.COMPOUNDS, 40)
            .with(Factor.MISSING, 0.5)
            .with(Factor.DRIFT, 0.3)
            .with(Factor.SPACING, 0.08)
            .with(Factor.ROUNDING, 0.01)
            .with(Factor.AREA, 1);

    /** Compounds that would be split between batches. */
    static final StudyDesign POLAR_IN_BATCHES = USUAL.with(Factor.POLAR, 0.15).with(Factor.JUMP, 0.3);

    StudyDesign with(Factor factor, double value) {
        Map<Factor, Double> copy = new HashMap<>(changed);
        copy.put(factor, value);
        return new StudyDesign(copy);
    }

    double get(Factor factor) {
        return changed.getOrDefault(factor, factor.usual);
    }
}
