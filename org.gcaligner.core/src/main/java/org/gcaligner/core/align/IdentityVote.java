package org.gcaligner.core.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.spectra.Spectrum;

/** Counts the names of a feature's peaks, and averages their spectra. */
final class IdentityVote {
    /** The largest peaks have the cleanest spectra, and more would add only time. */
    private static final int MOST_SPECTRA = 30;

    private IdentityVote() {}

    static FeatureIdentity of(List<Member> members, Annotations annotations) {
        if (!annotations.hasNames() && !annotations.hasSpectra()) {
            return FeatureIdentity.NONE;
        }
        List<Peak> peaks = members.stream().map(member -> member.peak().peak()).toList();
        Map<String, List<Peak>> votes = new TreeMap<>();
        peaks.forEach(
                peak -> votes.computeIfAbsent(Annotations.nameKey(annotations.name(peak)), any -> new ArrayList<>())
                        .add(peak));
        votes.remove("");
        List<List<Peak>> ranked = votes.values().stream()
                .sorted(Comparator.<List<Peak>>comparingInt(List::size)
                        .thenComparingDouble(own -> own.stream()
                                .mapToDouble(peak -> Stats.orElse(annotations.score(peak), 0))
                                .max()
                                .orElse(0))
                        .reversed())
                .toList();
        IntFunction<String> name = rank -> rank < ranked.size()
                ? ranked.get(rank).stream()
                        .map(annotations::name)
                        .min(Comparator.naturalOrder())
                        .orElseThrow()
                : "";
        double share = ranked.isEmpty()
                ? Double.NaN
                : (double) ranked.get(0).size()
                        / ranked.stream().mapToInt(List::size).sum();
        return new FeatureIdentity(
                name.apply(0),
                Text.round(share, 3),
                name.apply(1),
                annotations.hasSpectra() ? consensus(peaks, annotations) : Spectrum.NONE);
    }

    /** The median at each mass, which drops what only some peaks pick up from a neighbour. */
    private static Spectrum consensus(List<Peak> peaks, Annotations annotations) {
        List<Spectrum> spectra = peaks.stream()
                .sorted(Comparator.comparingDouble(Peak::area)
                        .thenComparingDouble(Peak::rt)
                        .reversed())
                .map(peak -> annotations.spectrum(peak).orElse(Spectrum.NONE))
                .filter(spectrum -> !spectrum.isEmpty())
                .limit(MOST_SPECTRA)
                .toList();
        Map<Integer, double[]> byMass = new TreeMap<>();
        for (int i = 0; i < spectra.size(); i++) {
            for (int ion = 0; ion < spectra.get(i).size(); ion++) {
                byMass.computeIfAbsent(spectra.get(i).mass(ion), any -> new double[spectra.size()])[i] =
                        spectra.get(i).intensity(ion);
            }
        }
        Spectrum median = Spectrum.of(
                byMass.keySet().stream().mapToDouble(Integer::doubleValue).toArray(),
                byMass.values().stream().mapToDouble(Stats::median).toArray(),
                byMass.size());
        return (median.isEmpty() && !spectra.isEmpty() ? spectra.get(0) : median).rounded();
    }
}
