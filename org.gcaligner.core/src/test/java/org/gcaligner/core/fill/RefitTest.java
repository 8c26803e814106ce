package org.gcaligner.core.fill;

import static org.gcaligner.testing.RawStudy.areas;
import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.SimulatedRun.bell;
import static org.gcaligner.testing.SimulatedRun.blend;
import static org.gcaligner.testing.SimulatedRun.ions;
import static org.gcaligner.testing.SimulatedRun.spectrum;
import static org.gcaligner.testing.SimulatedRun.tailing;
import static org.gcaligner.testing.SimulatedRun.twoParts;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.filter.Blanks;
import org.gcaligner.core.filter.FeatureFilter;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.testing.RawStudy;
import org.gcaligner.testing.SimulatedRun;
import org.junit.Test;

/** Studies whose peaks no model shape fits, through deconvolution, alignment and the refit. */
public class RefitTest {
    private final Random random = new Random(1);
    private final List<double[]> spectra =
            Stream.generate(() -> spectrum(random, 20)).limit(10).toList();

    /** Five plain compounds, by which the runs align. */
    private SimulatedRun run(double drift) {
        SimulatedRun run = new SimulatedRun(60, 300, 0.35);
        int[] apexes = {75, 92, 120, 240, 271};
        for (int i = 0; i < apexes.length; i++) {
            run.add(5e5, spectra.get(5 + i), tailing(apexes[i] + drift, 0.6, 0.4));
        }
        return run;
    }

    private double drift() {
        return 0.2 * random.nextGaussian();
    }

    @Test
    public void aLonePeakThatTailsOrFrontsKeepsItsArea() {
        Alignment refitted = RawStudy.of(6, level -> {
                    double drift = drift();
                    return run(drift)
                            .add(1e6 * (1 << level), spectra.get(0), twoParts(140 + drift, 0.5, 0.45 - 0.05 * level, 4))
                            .add(1e6 * (1 << level), spectra.get(1), twoParts(210 + drift, 0.5, 0.35, -4))
                            .detector(30, 20, 4, 0.02)
                            .trace("level" + level, random);
                })
                .refitted();
        for (int level = 0; level < 6; level++) {
            double area = 1e6 * (1 << level);
            assertArrayEquals(new double[] {area, area}, areas(refitted, level, 125, 235), 0.04 * area);
        }
    }

    private Trace analyteBehindStandard(String name, double analyte, double slowShare) {
        double drift = drift();
        return run(drift)
                .add(1.1e6, spectra.get(0), twoParts(174 + drift, 0.6, slowShare, 5))
                .add(analyte, spectra.get(1), twoParts(178.5 + drift, 0.6, slowShare, 5))
                .detector(30, 20, 4, 0.03)
                .trace(name, random);
    }

    @Test
    public void aTailIsNoFeatureAndStaysWithItsHost() {
        double[] analytes = {2e6, 1e6, 5e5, 5e5, 5e5, 5e5};
        double[] slowShares = {0.15, 0.35, 0.55, 0.3, 0.4, 0.35};
        Alignment refitted = RawStudy.of(6, i -> analyteBehindStandard("r" + i, analytes[i], slowShares[i]))
                .refitted();
        for (int i = 0; i < 6; i++) {
            assertArrayEquals(new double[] {1.1e6}, areas(refitted, i, 160, 176), 0.05 * 1.1e6);
            assertArrayEquals(new double[] {analytes[i]}, areas(refitted, i, 176, 220), 0.06 * analytes[i]);
        }
    }

    @Test
    public void aSmallCompoundOnALongTailGetsItsOwnSignal() {
        for (double behind : new double[] {7, 15, 25}) {
            Alignment refitted = RawStudy.of(
                            4,
                            i -> run(0).add(
                                            1e9,
                                            spectra.get(0),
                                            time -> bell(140, 1).applyAsDouble(time)
                                                    + (time > 140
                                                            ? 0.03
                                                                    * Math.max(0, Math.min(1, (200 - time) / 20))
                                                                    / (1 + (time - 140) / 2)
                                                            : 0))
                                    .add(2e6 * (1 + i), spectra.get(1), bell(140 + behind, 1))
                                    .detector(30, 20, 30, 0.04)
                                    .trace("r" + i, random))
                    .refitted();
            for (int i = 0; i < 4; i++) {
                // Plain integration ends the noisy tail early, and the host has that area.
                assertArrayEquals("behind " + behind, new double[] {0.93e9}, areas(refitted, i, 130, 142), 0.09e9);
                assertArrayEquals(
                        "behind " + behind, new double[] {2e6 * (1 + i)}, areas(refitted, i, 142, 220), 5e5 * (1 + i));
            }
        }
    }

    @Test
    public void anAnalyteUnderAHydrocarbonReadsAsInItsStandards() {
        double[] benzene = ions(78, 0.52, 77, 0.13, 51, 0.12, 52, 0.11, 50, 0.09, 79, 0.03);
        double[] common = spectrum(random, 20, 77);
        List<double[]> hydrocarbons = Stream.generate(() -> blend(0.7, common, 0.3, spectrum(random, 10, 77)))
                .limit(3)
                .toList();
        double[] amounts = {3.6e5, 1.7e5, 8e4, 9e4, 9e4, 9e4};
        Alignment refitted = RawStudy.of(6, i -> {
                    double drift = drift();
                    double decay = random.nextDouble(0.3, 0.9);
                    SimulatedRun run =
                            run(drift).add(amounts[i], benzene, tailing((i < 3 ? 161 : 160.1) + drift, 0.55, decay));
                    if (i >= 3) {
                        run.add(3.5e5, hydrocarbons.get(0), tailing(159.6 + drift, 0.55, decay))
                                .add(1.05e6, hydrocarbons.get(1), tailing(161 + drift, 0.55, decay))
                                .add(3.5e5, hydrocarbons.get(2), tailing(164 + drift, 0.55, decay));
                    }
                    return run.detector(30, 150, 30, 0.04).trace("r" + i, random);
                })
                .refitted();
        int analyte = refitted.samples().get(0).peaks().get(3).feature();
        double[] found = refitted.members(analyte).stream()
                .mapToDouble(member -> member.area() / amounts[member.sample()])
                .toArray();
        assertArrayEquals(new double[] {1, 1, 1, 1, 1, 1}, found, 0.1);
    }

    @Test
    public void twoSelectedIonsMakeACompound() {
        double[] levels = {0.05, 0.1, 0.25, 0.5, 1, 2};
        Alignment refitted = RawStudy.of(6, i -> {
                    SimulatedRun run = new SimulatedRun(60, 300, 0.25).detector(0, 0, 4, 0);
                    double drift = drift();
                    for (int group = 0; group < 4; group++) {
                        int mass = 100 + 25 * group;
                        double start = 60 + 60 * group;
                        double apex = start + 25 + 2 * group + drift;
                        run.add(
                                        48_000,
                                        ions(mass - 1, 0.25, mass, 0.25, mass + 7, 0.25, mass + 8, 0.25),
                                        time -> time >= start && time < start + 60 ? 1 : 0)
                                .add(1e6 * levels[i], ions(mass, 0.8, mass - 1, 0.2), bell(apex, 1))
                                .add(1e6, ions(mass + 8, 0.8, mass + 7, 0.2), bell(apex - 1, 1));
                    }
                    return run.trace("level" + i, random);
                })
                .refitted();
        assertEquals(8, refitted.features().size());
        for (int i = 0; i < 6; i++) {
            for (int group = 0; group < 4; group++) {
                double[] pair = areas(refitted, i, 60 + 60 * group, 120 + 60 * group);
                assertArrayEquals(new double[] {1, 1}, new double[] {pair[0] / 1e6, pair[1] / (1e6 * levels[i])}, 0.03);
            }
        }
    }

    @Test
    public void aRareCompoundIsLearnedFromTheRunsThatHoldIt() {
        double[] shared = ions(73, 0.75, 147, 0.25);
        List<double[]> markers = Stream.generate(() -> blend(0.6, spectrum(random, 20), 0.4, shared))
                .limit(16)
                .toList();
        double[] host = blend(0.6, spectra.get(0), 0.4, shared);
        // Each run has a marker of its own, so no twelve runs hold them all.
        Alignment refitted = RawStudy.of(16, i -> {
                    SimulatedRun run = new SimulatedRun(0, 340, 0.3);
                    for (int place = 0; place < 16; place++) {
                        run.add(1e6, host, bell(15 + 20 * place + place % 3, 1));
                    }
                    return run.add(1.5e6, markers.get(i), bell(15.9 + 20 * i + i % 3, 1))
                            .trace("r" + i, random);
                })
                .refitted();
        for (int i = 0; i < 16; i++) {
            assertArrayEquals(new double[] {1e6, 1.5e6}, areas(refitted, i, 10 + 20 * i, 25 + 20 * i), 5e4);
        }
    }

    @Test
    public void whatWasFilteredOutStaysOut() {
        RawStudy study = RawStudy.of(6, i -> {
            double drift = drift();
            SimulatedRun run = i == 0
                    ? new SimulatedRun(60, 300, 0.35)
                    : run(drift).add(1e6, spectra.get(0), bell(150 + drift, 1));
            return run.add(4e5, spectra.get(1), bell(152 + drift, 1))
                    .add(4e5, spectra.get(2), bell(200 + drift, 1))
                    .trace("r" + i, random);
        });
        Blanks blanks = new Blanks(List.of("r0"), "", Blanks.Treatment.REMOVE);
        Alignment filtered = FeatureFilter.KEEP_ALL
                .withBlanks(blanks)
                .apply(study.aligned(), SampleMetadata.NONE)
                .alignment();
        Alignment refitted = study.refit(filtered);
        assertEquals(6, refitted.features().size());
        for (int i = 0; i < 5; i++) {
            assertArrayEquals(new double[] {1e6}, areas(refitted, i, 130, 220), 2e4);
        }
    }

    @Test
    public void aPeakThatTheFitDoesNotExplainStaysAndIsNamed() {
        // The last run is not among the twelve that are learned from, and has another compound where the table has the
        // usual one.
        RawStudy usual = RawStudy.of(
                13,
                i -> run(0).add(i < 12 ? 2e6 : 1e6, spectra.get(0), bell(150, 0.7))
                        .trace("r" + i, random));
        List<Trace> runs = new ArrayList<>(usual.runs());
        runs.set(12, run(0).add(1e6, spectra.get(3), bell(150, 0.7)).trace("r12", random));
        Alignment aligned = usual.aligned();
        Alignment refitted = new RawStudy(runs).refit(aligned);
        AlignedPeak kept = refitted.samples().get(12).peaks().get(3);
        assertEquals(aligned.samples().get(12).peaks().get(3).peak(), kept.peak());
        assertEquals(AlignedPeak.Origin.FIT_FAILED, kept.origin());
        assertMentions(refitted.warnings(), "could not explain the signal of 1 peak", "r12 at 2.5 min");
    }
}
