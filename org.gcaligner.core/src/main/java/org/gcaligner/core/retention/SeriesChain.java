package org.gcaligner.core.retention;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.spectra.Spectrum;
import org.jspecify.annotations.Nullable;

/** Finds the likeliest chain of peaks whose gaps and areas change smoothly, as those of a homologous series do. */
final class SeriesChain {
    private static final int MOST_CANDIDATES = 150;
    /** How far the logarithm of a gap, and of an area, strays from what the members before lead one to expect. */
    private static final double GAP_SPREAD = 0.06;

    private static final double FIRST_GAP_SPREAD = 0.25;
    private static final double AREA_SPREAD = 0.35;
    /** The share of the last change in gaps that is expected to go on. It stays whole only in an isothermal run. */
    private static final double MOMENTUM = 0.8;

    private static final double ODD_AREA_SHARE = 0.01;
    private static final double MISSING_MEMBER = 3;
    private static final double NAME_EVIDENCE = 3;
    private static final double LIKE_SPECTRA = 0.7;

    /** A chain, by its last member.
     * @param steps from the member before: 2 where one is missing
     * @param gap per step
     * @param trend the logarithm of its ratio to the gap before; NaN for the first
     * @param surprise how far that lies from what was expected */
    record Link(
            Peak peak,
            int steps,
            double gap,
            double trend,
            double surprise,
            double score,
            @Nullable Link before) {}

    private final List<Peak> peaks;
    private final double[] own;
    private final double[] logArea;
    private final double[][] kinship;
    private final double rate;

    SeriesChain(List<Peak> all, Annotations annotations) {
        peaks = all.stream()
                .sorted(Comparator.comparingDouble(peak -> -Stats.orElse(peak.area(), 0)))
                .limit(MOST_CANDIDATES)
                .sorted(Comparator.comparingDouble(Peak::rt))
                .toList();
        logArea = peaks.stream()
                .mapToDouble(peak -> peak.area() > 0 ? Math.log(peak.area()) : Double.NaN)
                .toArray();
        rate = peaks.size() / (peaks.get(peaks.size() - 1).rt() - peaks.get(0).rt());
        double usual = Stats.median(logArea);
        double spread = Math.max(2 * AREA_SPREAD, Stats.spread(logArea));
        List<Spectrum> spectra = peaks.stream()
                .map(peak -> annotations.spectrum(peak).orElse(Spectrum.NONE))
                .toList();
        own = new double[peaks.size()];
        kinship = new double[own.length][own.length];
        for (int i = 0; i < own.length; i++) {
            String name = annotations.name(peaks.get(i));
            // Standards are among the larger peaks, and impurities among the smaller.
            own[i] = Math.max(-2, Math.min(0.5, Stats.orElse(logArea[i] - usual, 0) / 2))
                    + (name.isEmpty() ? 0 : Homologues.carbons(name).isPresent() ? NAME_EVIDENCE : -NAME_EVIDENCE / 2);
            for (int j = 0; j < i; j++) {
                double step = logArea[i] - logArea[j];
                kinship[j][i] = Stats.orElse(
                                Math.log(ODD_AREA_SHARE + density(step, AREA_SPREAD) / density(step, 1.4 * spread)), 0)
                        + Stats.orElse(Math.min(1, 10 * (spectra.get(i).cosine(spectra.get(j)) - LIKE_SPECTRA)), 0);
            }
        }
    }

    /** With heavy tails, because a changed ramp or an impurity under a member must not end the chain. */
    private static double density(double value, double spread) {
        return 1 / (Math.PI * spread * Math.pow(1 + Math.pow(value / spread / 2, 2), 2));
    }

    /** In time order. */
    List<Link> best() {
        List<List<Link>> ending = new ArrayList<>();
        for (int last = 0; last < peaks.size(); last++) {
            List<Link> links =
                    new ArrayList<>(List.of(new Link(peaks.get(last), 0, Double.NaN, Double.NaN, 0, own[last], null)));
            for (int before = 0; before < last; before++) {
                for (int steps = 1;
                        steps <= 2 && peaks.get(last).rt() > peaks.get(before).rt();
                        steps++) {
                    links.add(extend(ending.get(before), last, steps, own[last] + kinship[before][last]));
                }
            }
            ending.add(links);
        }
        List<Link> chain = new ArrayList<>();
        for (Link link = ending.stream()
                        .flatMap(List::stream)
                        .max(Comparator.comparingDouble(Link::score))
                        .orElseThrow();
                link != null;
                link = link.before) {
            chain.addAll(0, withHiddenMember(link));
        }
        return chain;
    }

    /** A member that coincides with something large breaks the run of areas, but is there. */
    private List<Link> withHiddenMember(Link link) {
        Link before = link.before;
        if (link.steps < 2 || before == null) {
            return List.of(link);
        }
        double expected = link.peak.rt() - link.gap * Math.exp(Stats.orElse(link.trend, 0) / 2);
        return peaks.stream()
                .filter(peak -> Math.abs(peak.rt() - expected) < GAP_SPREAD * link.gap
                        && peak.area() > Math.min(link.peak.area(), before.peak.area()) / 2)
                .findFirst()
                .map(peak -> Stream.of(peak, link.peak)
                        .map(member -> new Link(member, 1, link.gap, link.trend, link.surprise, link.score, null))
                        .toList())
                .orElse(List.of(link));
    }

    private Link extend(List<Link> chains, int last, int steps, double evidence) {
        double gap = (peaks.get(last).rt() - chains.get(0).peak.rt()) / steps;
        Link best = null;
        for (Link chain : chains) {
            double apart = (steps + chain.steps) / 2.0;
            double trend = Math.log(gap / chain.gap) / apart;
            double surprise = Stats.orElse(trend - MOMENTUM * Stats.orElse(chain.trend, 0), 0);
            double spread =
                    Double.isNaN(chain.trend) ? FIRST_GAP_SPREAD : GAP_SPREAD + (1 - MOMENTUM) * Math.abs(chain.trend);

            double timing = Double.isNaN(trend) ? 0 : Math.log(density(surprise, spread) / Math.min(2, gap * rate));
            double score = chain.score + evidence + Math.min(2, timing) - (steps - 1) * MISSING_MEMBER;
            best = best == null || score > best.score
                    ? new Link(peaks.get(last), steps, gap, trend, surprise, score, chain)
                    : best;
        }
        return Objects.requireNonNull(best);
    }
}
