package org.gcaligner.core.fill;

import static org.gcaligner.testing.RawStudy.areas;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.TracePeak;
import org.gcaligner.testing.RawStudy;
import org.gcaligner.testing.SimulatedRun;
import org.junit.Test;

/** The laws of deconvolution on random studies: tails of two parts, fronts and overload, 2 to 10 scans across a peak, and sizes over four decades. */
public class RefitLawsTest {
    private static final int STUDIES = Integer.getInteger("studies", 8);
    private static final int SITES = 8;

    /** In spreads of a peak: each site has a lone compound or a cluster in its middle. */
    private static final double SITE_LENGTH = 160;

    private static final double SPREAD = 1;

    private record Compound(double apex, double area, double[] spectrum, int kind) {}

    /** The even sites hold one compound, and the odd ones two or three that overlap. */
    private static RawStudy study(long seed, int runs) {
        Random random = new Random(seed * 7919);
        double step = 2.355 * SPREAD / random.nextDouble(2, 10);
        List<Compound> compounds = new ArrayList<>();
        for (int site = 0; site < SITES; site++) {
            double apex = (site + random.nextDouble(0.4, 0.5)) * SITE_LENGTH;
            for (int i = site % 2 == 0 ? 1 : 2 + random.nextInt(2); i > 0; i--) {
                compounds.add(new Compound(
                        apex,
                        Math.pow(10, random.nextDouble(4.5, 8.5)),
                        SimulatedRun.spectrum(random, 25),
                        random.nextInt(4)));
                apex += random.nextDouble(1, 8);
            }
        }
        return RawStudy.of(runs, number -> {
            SimulatedRun run = new SimulatedRun(0, SITES * SITE_LENGTH, step).detector(30, 20, 4, 0.02);
            double drift = 0.4 * random.nextGaussian();
            for (Compound compound : compounds) {
                run.add(
                        compound.area * random.nextDouble(0.5, 2),
                        compound.spectrum,
                        curve(compound.kind, compound.apex + drift, random));
            }
            return run.trace("run" + (10 + number), random);
        });
    }

    private static DoubleUnaryOperator curve(int kind, double apex, Random random) {
        return switch (kind) {
            case 0 -> SimulatedRun.bell(apex, SPREAD);
            case 1 -> SimulatedRun.twoParts(apex, SPREAD, random.nextDouble(0.1, 0.5), random.nextDouble(4, 10));
            case 2 -> SimulatedRun.twoParts(apex, SPREAD, random.nextDouble(0.1, 0.4), -random.nextDouble(3, 7));
            default -> SimulatedRun.overloaded(apex, SPREAD, random.nextDouble(4, 14));
        };
    }

    @Test
    public void clustersKeepTheirSignalAndLonePeaksTheirAreas() {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < STUDIES; seed++) {
            RawStudy study = study(seed, 4);
            Alignment aligned = study.aligned();
            Alignment refitted = study.refit(aligned);
            for (int run = 0; run < study.runs().size(); run++) {
                List<TracePeak> plain =
                        Integrator.DEFAULT.integrate(study.runs().get(run)).peaks();
                for (int site = 0; site < SITES; site++) {
                    for (Alignment alignment : List.of(aligned, refitted)) {
                        for (String fault : faults(plain, alignment, run, site)) {
                            faults.add("\nseed " + seed
                                    + (alignment.equals(aligned) ? ", deconvolved, " : ", refitted, ") + fault);
                        }
                    }
                }
            }
        }
        assertEquals(List.of(), faults);
    }

    private static List<String> faults(List<TracePeak> plain, Alignment alignment, int run, int site) {
        double from = site * SITE_LENGTH;
        double to = from + SITE_LENGTH;
        double integrated = plain.stream()
                .filter(peak -> 60 * peak.rt() >= from && 60 * peak.rt() <= to)
                .mapToDouble(TracePeak::area)
                .sum();
        double[] areas = areas(alignment, run, from, to);
        // All of a lone peak's area must be in one row.
        double kept = site % 2 == 0
                ? Arrays.stream(areas).max().orElse(0)
                : Arrays.stream(areas).sum();
        boolean ghosts = site % 2 == 0 && areas.length > 1;
        if (Math.abs(kept / integrated - 1) <= 0.02 && !ghosts) {
            return List.of();
        }
        return List.of("run " + run + ", site " + site + ": " + Arrays.toString(areas) + " of " + integrated);
    }

    @Test
    public void namesAndTheOrderOfTheRunsChangeNothing() {
        for (int seed = 0; seed < STUDIES / 4; seed++) {
            RawStudy study = study(100 + seed, 15);
            List<Integer> order = IntStream.range(0, 15).boxed().collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(order, new Random(seed));
            Alignment first = study.refitted();
            Alignment second = RawStudy.of(
                            15, i -> study.runs().get(order.get(i)).renamed("other" + (10 + i)))
                    .refitted();
            for (int i = 0; i < 15; i++) {
                assertArrayEquals("seed " + seed, areas(first, order.get(i), 0, 1e9), areas(second, i, 0, 1e9), 0);
            }
        }
    }
}
