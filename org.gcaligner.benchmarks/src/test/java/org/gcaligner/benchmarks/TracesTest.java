package org.gcaligner.benchmarks;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.fill.GapFiller;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;
import org.gcaligner.core.trace.TraceTables;
import org.gcaligner.core.warp.Anchors;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.LocalFunction;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warper;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.io.RunFiles;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** The integrator, the gap filler and the warping of single traces, with no setting changed. */
public class TracesTest {
    private static List<TracePeak> peaks(TraceSimulator simulator) {
        return Integrator.DEFAULT.integrate(simulator.trace("S")).peaks();
    }

    @Test
    public void agreesWithTheVendors() {
        for (String source : List.of("valve", "gasoline", "petroleum")) {
            PeakScore large = TraceBenchmark.againstVendor(SharedData.file(""), source, 0.01);
            PeakScore small = TraceBenchmark.againstVendor(SharedData.file(""), source, 0.001);
            assertTrue(
                    source + ": " + large,
                    large.recall() >= 0.98 && large.precision() >= 0.97 && large.median() <= 1.5 && large.high() <= 8);
            assertTrue(source + ": " + small, small.recall() >= 0.98 && small.median() <= 5 && small.high() <= 25);
        }
        PeakScore byHand = TraceBenchmark.againstVendor(SharedData.file(""), "reaction", 0.01);
        assertTrue(byHand.toString(), byHand.recall() >= 0.98 && byHand.median() <= 2 && byHand.high() <= 5);
    }

    @Test
    public void findsKnownAreasDespiteEachFlaw() {
        for (TraceSimulator.Flaw flaw : TraceSimulator.Flaw.values()) {
            PeakScore score = TraceBenchmark.simulated(flaw);
            assertTrue(
                    flaw + ": " + score,
                    score.recall() >= 0.99 && score.precision() >= 0.99 && score.median() < 1 && score.high() < 5);
        }
    }

    @Test
    public void noiseGivesAlmostNoPeaks() {
        for (TraceSimulator.Flaw flaw : List.of(
                TraceSimulator.Flaw.NONE,
                TraceSimulator.Flaw.FILTERED_NOISE,
                TraceSimulator.Flaw.SPIKES,
                TraceSimulator.Flaw.BLEED,
                TraceSimulator.Flaw.HUMP)) {
            int found = IntStream.range(0, 10)
                    .map(seed -> peaks(TraceSimulator.of(flaw, seed % 2 == 0 ? 3000 : 50_000, 0, seed))
                            .size())
                    .sum();
            assertTrue(flaw + ": " + found, found <= 3);
        }
    }

    @Test
    public void flagsFusedRidingAndSaturatedPeaks() {
        TraceSimulator simulator = new TraceSimulator(18_000, 1);
        IntStream.range(0, 8).forEach(i -> simulator.add(2 + i, 500, 0.012, 0.012, 0));
        simulator.add(12, 500, 0.012, 0.012, 0);
        simulator.add(12.045, 500, 0.012, 0.012, 0);
        simulator.add(20, 50_000, 0.012, 0.012, 0.08);
        simulator.add(20.35, 800, 0.012, 0.012, 0);
        List<TracePeak> found = peaks(simulator);
        assertEquals(
                List.of("", "fused", "fused", "", "on-tail"),
                found.stream().skip(7).map(TraceTables::flags).toList());
        assertEquals(1, found.get(11).area() / simulator.peaks.get(11).area(), 0.15);
        assertEquals(1, found.get(10).area() / simulator.peaks.get(10).area(), 0.02);
        TraceSimulator cut = TraceSimulator.of(TraceSimulator.Flaw.FLAT_TOPS, 18_000, 40, 1);
        for (TracePeak peak : peaks(cut)) {
            assertTrue(
                    peak.toString(),
                    peak.flags().contains(TracePeak.Flag.SATURATED) ? peak.height() > 19_890 : peak.area() < 40_000);
        }
    }

    @Test
    public void theResultIsTheSameInAnyUnitOfSignal() {
        Trace trace = TraceSimulator.of(TraceSimulator.Flaw.BLEED, 9000, 20, 2).trace("S");
        Trace volts = Trace.of(
                "S",
                IntStream.range(0, trace.size()).mapToDouble(trace::rt).toArray(),
                IntStream.range(0, trace.size())
                        .mapToDouble(i -> trace.signal(i) / 1048576 - 1)
                        .toArray());
        assertArrayEquals(
                Integrator.DEFAULT.integrate(trace).peaks().stream()
                        .mapToDouble(TracePeak::area)
                        .toArray(),
                Integrator.DEFAULT.integrate(volts).peaks().stream()
                        .mapToDouble(peak -> peak.area() * 1048576)
                        .toArray(),
                0.01);
    }

    @Test
    public void anySignalGivesOrderedPeaksWithPositiveAreas() {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            double[] signal = new double[5 + random.nextInt(trial % 2 == 0 ? 60 : 3000)];
            int kind = trial % 5;
            Arrays.setAll(signal, i -> switch (kind) {
                case 0 -> 0;
                case 1 -> i == 0 ? 0 : signal[i - 1] + random.nextGaussian();
                case 2 -> Math.exp(8 * Math.sin(i / 9.0) * Math.sin(i / 31.0));
                case 3 -> i / 40 % 2 * 1000 + random.nextInt(2);
                default -> Math.exp(3 * random.nextGaussian());
            });
            double before = -1;
            for (TracePeak peak : Integrator.DEFAULT
                    .integrate(Trace.of(
                            "S",
                            IntStream.range(0, signal.length).asDoubleStream().toArray(),
                            signal))
                    .peaks()) {
                assertTrue(
                        peak.toString(),
                        peak.area() > 0
                                && peak.start() >= before
                                && peak.start() < peak.end()
                                && Double.isFinite(peak.rt() + peak.height() + peak.width() + peak.signalToNoise()));
                before = peak.end();
            }
        }
    }

    /** Compound n has the masses 50 + n, 100 + n and 150 + n; mass 207 is background. */
    private static Trace scans(String name, double[][] compounds) {
        Random random = new Random(name.hashCode());
        RawRun.Builder run = RawRun.builder(name, Binning.ROUND);
        double[] masses = IntStream.range(0, 208).asDoubleStream().toArray();
        for (int scan = 0; scan < 1500; scan++) {
            double[] ions = DoubleStream.generate(() -> 20 + 5 * random.nextGaussian())
                    .limit(masses.length)
                    .toArray();
            ions[207] += 5000;
            for (double[] compound : compounds) {
                for (int ion = 1; ion <= 3; ion++) {
                    ions[50 * ion + (int) compound[0]] +=
                            compound[2] / ion * Math.exp(-Math.pow((scan / 200.0 - compound[1]) / 0.015, 2) / 2);
                }
            }
            run.add(scan / 200.0, masses, ions);
        }
        return run.build().trace();
    }

    @Test
    public void spectraLoseTheirBackgroundAndMixedPeaksAreFlagged() {
        List<TracePeak> found = Integrator.DEFAULT
                .integrate(scans("a", new double[][] {{1, 2, 1e5}, {2, 3, 1e5}, {3, 5, 1e5}, {4, 5.018, 8e4}}))
                .peaks();
        assertEquals(
                "51:999 101:500 151:333", found.get(0).spectrum().toString().replaceAll("101:(499|501)", "101:500"));
        assertEquals(
                List.of("", "", "mixed"), found.stream().map(TraceTables::flags).toList());
    }

    @Test
    public void gcMsGapsAreFilledOnTheFeaturesOwnIons() {
        List<Trace> runs = List.of(
                scans("rich", new double[][] {{1, 2, 1e5}, {2, 3, 1e5}, {3, 4, 1e5}, {4, 5, 1e5}, {5, 6, 1e5}}),
                scans("poor", new double[][] {{1, 2, 1e5}, {2, 3, 60}, {3, 4, 1e5}, {5, 6, 1e5}}));
        GapFiller filler = new GapFiller(TraceBenchmark.aligned(runs));
        assertEquals(
                List.of(0, 1), runs.stream().map(run -> filler.take(run, "")).toList());
        FeatureMatrix matrix = FeatureMatrix.of(filler.alignment(), MatrixOptions.DEFAULT);
        assertEquals(60 / 1e5, matrix.row(1)[1] / matrix.row(0)[1], 15 / 1e5);
        assertEquals(1, filler.absences().size());
        assertTrue(filler.absences().get(0).limit() < matrix.row(1)[1]);
    }

    @Test
    public void deletedPeaksComeBackAndTheBeetlesAgreeWithTheirPaper() {
        for (String source : List.of("beetles", "valve", "reaction")) {
            TraceBenchmark.Refill refill = TraceBenchmark.refill(SharedData.file(""), source);
            assertTrue(source + ": " + refill, refill.share() >= 0.95 && refill.error() < 5 && refill.inBlanks() < 0.3);
        }
        assertTrue(TraceBenchmark.beetles(SharedData.file(""), false) < 4);
        assertTrue(TraceBenchmark.beetles(SharedData.file(""), true) < 4);
    }

    @Test
    public void aBlankStaysEmptyAndANeighbourKeepsItsSignal() {
        TraceSimulator both = TraceSimulator.of(TraceSimulator.Flaw.NONE, 18_000, 40, 1);
        TraceSimulator one = TraceSimulator.of(TraceSimulator.Flaw.NONE, 18_000, 40, 1);
        both.add(both.peaks.get(5).rt() + 0.05, both.peaks.get(5).height(), 0.012, 0.012, 0);
        List<Trace> runs = List.of(both.trace("both"), one.trace("one"), new TraceSimulator(18_000, 2).trace("blank"));
        GapFiller filler = new GapFiller(TraceBenchmark.aligned(runs));
        assertEquals(
                List.of(0, 0, 0), runs.stream().map(run -> filler.take(run, "")).toList());
        assertEquals(1 + 41, filler.absences().size());
        assertTrue(filler.absences().stream().allMatch(absence -> absence.limit() > 0));
    }

    @Test
    public void aWrongOrMissingRunIsNamed() {
        List<Trace> runs = List.of(
                TraceSimulator.of(TraceSimulator.Flaw.NONE, 9000, 20, 1).trace("a"),
                TraceSimulator.of(TraceSimulator.Flaw.NONE, 9000, 20, 1).trace("b"));
        GapFiller filler = new GapFiller(TraceBenchmark.aligned(runs));
        filler.take(runs.get(0), "");
        assertRefused(filler::alignment, "no run for b");
        filler.take(TraceSimulator.of(TraceSimulator.Flaw.NONE, 9000, 20, 2).trace("other"), "b");
        assertMentions(filler.alignment().warnings(), "not in the trace: b");
    }

    @Test
    public void singleTracesAreWarpedByTheirPeaks() {
        TraceSimulator reference = TraceSimulator.of(TraceSimulator.Flaw.NONE, 9000, 30, 1);
        TraceSimulator run = new TraceSimulator(9000, 2);
        DoubleUnaryOperator drift = rt -> rt + 0.15 * Math.sin(rt / 8);
        Random random = new Random(3);
        reference.peaks.forEach(peak -> run.add(
                drift.applyAsDouble(peak.rt()),
                peak.height() * Math.exp(0.5 * random.nextGaussian()),
                0.012,
                0.012,
                0));
        Warping warping = Warper.DEFAULT.warpTo(
                "a", List.of(RawRun.of(reference.trace("a")), RawRun.of(run.trace("b"))), Anchors.NONE, Progress.NONE);
        assertEquals(List.of(), warping.warnings());
        DoubleUnaryOperator map = warping.warps().get(0).timeMap();
        reference.peaks.forEach(
                peak -> assertEquals(peak.rt(), map.applyAsDouble(drift.applyAsDouble(peak.rt())), 0.01));
    }

    @Test
    public void thePublishedPathOfIonCurrentsWarnsWhereItWrecksRealRuns() {
        List<RawRun> runs = RunFiles.read(
                List.of(SharedData.file("traces/reaction")), Binning.ROUND, new ArrayList<>(), Progress.NONE);
        assertMentions(
                Warper.DEFAULT
                        .withFunction(LocalFunction.TIC)
                        .warpTo(runs.get(0).name(), runs, Anchors.NONE, Progress.NONE)
                        .warnings(),
                "implausible",
                "largest lag");
        assertEquals(
                List.of(),
                Warper.DEFAULT
                        .warpTo(runs.get(3).name(), runs.subList(3, 6), Anchors.NONE, Progress.NONE)
                        .warnings());
    }
}
