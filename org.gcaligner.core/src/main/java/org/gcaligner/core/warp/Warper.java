package org.gcaligner.core.warp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;

/**
 * ChromA (Hoffmann and Stoye 2009, Bioinformatics 25:2080): aligns raw runs scan by scan, by their spectra.
 *
 * <p>Time grows with the allowed cells times the occupied bins, and memory by two bits per allowed cell. Anchors or a largest lag cut both.
 * Single-channel traces are warped by the peaks that they share, unless the function is {@link LocalFunction#TIC}.
 *
 * @param maskedBins the m/z bins to leave out
 * @param radius how many scans a path may stray from an anchor
 * @param maxLag the width of the band around the diagonal, as a share of the longer run; infinite for no band
 */
public record Warper(LocalFunction function, Set<Integer> maskedBins, int radius, double maxLag) {
    public static final Warper DEFAULT = new Warper(LocalFunction.COSINE, Set.of(), 0, Double.POSITIVE_INFINITY);

    public Warper {
        maskedBins = Set.copyOf(maskedBins);
        BadSettingException.requireAtLeast("The radius", radius, 0);
        if (maxLag != Double.POSITIVE_INFINITY) {
            BadSettingException.requireBetween("The largest lag", maxLag, 0, 1);
        }
    }

    public Warper withFunction(LocalFunction other) {
        return new Warper(other, maskedBins, radius, maxLag);
    }

    /** Leaves out the bins in a list such as "73 147 207-209". */
    public Warper withMassFilter(String list) {
        Set<Integer> bins = new HashSet<>();
        for (String item : list.strip().split("[\\s,;]+", -1)) {
            Matcher range = Pattern.compile("(\\d{1,5})(?:-(\\d{1,5}))?").matcher(item);
            boolean valid = range.matches()
                    && (range.group(2) == null || Integer.parseInt(range.group(1)) <= Integer.parseInt(range.group(2)));
            if (valid) {
                IntStream.rangeClosed(
                                Integer.parseInt(range.group(1)),
                                Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)))
                        .forEach(bins::add);
            } else if (!item.isEmpty()) {
                throw new BadSettingException("The mass filter holds '" + item
                        + "'. Give whole m/z values or rising ranges, such as 73 147 207-209.");
            }
        }
        return new Warper(function, bins, radius, maxLag);
    }

    public Warper withRadius(int scans) {
        return new Warper(function, maskedBins, scans, maxLag);
    }

    public Warper withMaxLag(double share) {
        return new Warper(function, maskedBins, radius, share);
    }

    public Warp warp(RawRun reference, RawRun run) {
        return warp(reference, run, List.of(), Progress.NONE);
    }

    /** Warps every other run to the named one. */
    public Warping warpTo(String referenceName, List<RawRun> runs, Anchors anchors, Progress progress) {
        requireUsable(runs, anchors);
        RawRun reference = runs.stream()
                .filter(run -> run.name().equals(referenceName))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no run '" + referenceName + "' to be the reference. Choose from "
                                + Text.some(runs.stream().map(RawRun::name).toList()) + "."));
        List<Warp> warps = new ArrayList<>();
        for (RawRun run : runs) {
            if (!run.name().equals(referenceName)) {
                warps.add(warp(
                        reference, run, anchors.between(reference, run), progress.step(warps.size(), runs.size() - 1)));
            }
        }
        List<String> unanchored = warps.stream()
                .filter(warp -> !anchors.isEmpty() && warp.anchors().isEmpty())
                .map(warp -> warp.run().name())
                .toList();
        return new Warping(
                reference,
                warps,
                Stream.concat(
                                unanchored.isEmpty()
                                        ? Stream.empty()
                                        : Stream.of("Warped without anchors, sharing none with the reference: "
                                                + Text.some(unanchored) + "."),
                                WarpChecks.warnings(warps, function).stream())
                        .toList());
    }

    /** Warps all pairs to find the run with the best sum of mean scores, and takes that as the reference. */
    public Warping warpToBest(List<RawRun> runs, Anchors anchors, Progress progress) {
        requireUsable(runs, anchors);
        int pairs = runs.size() * (runs.size() - 1) / 2;
        double searchShare = (double) pairs / (pairs + runs.size() - 1);
        double[] costs = new double[runs.size()];
        int done = 0;
        for (int i = 0; i < runs.size(); i++) {
            for (int j = i + 1; j < runs.size(); j++) {
                double score = warp(
                                runs.get(i),
                                runs.get(j),
                                anchors.between(runs.get(i), runs.get(j)),
                                progress.part(0, searchShare).step(done++, pairs))
                        .meanScore();
                double cost = function.similarity() && !runs.get(i).isSingleChannel() ? -score : score;
                costs[i] += cost;
                costs[j] += cost;
            }
        }
        return warpTo(runs.get(Stats.order(costs)[0]).name(), runs, anchors, progress.part(searchShare, 1));
    }

    private static void requireUsable(List<RawRun> runs, Anchors anchors) {
        if (runs.size() < 2) {
            throw new BadInputException("Warping needs a reference and another run, but got "
                    + Text.count(runs.size(), "run") + ". Give at least two.");
        }
        if (runs.stream().map(RawRun::name).distinct().count() < runs.size()) {
            throw new BadInputException("Two runs have the same name. Rename one of them.");
        }
        anchors.requireWithin(runs);
    }

    private Warp warp(RawRun reference, RawRun run, List<Anchor> anchors, Progress progress) {
        Region region = new Region(reference.scanCount(), run.scanCount(), anchors, radius, maxLag);
        region.blockedAt(run.scanCount()).ifPresent(scan -> {
            throw new BadInputException("The anchors and the largest lag leave no path between '" + reference.name()
                    + "' and '" + run.name() + "' at reference scan " + scan
                    + ". Raise the radius or the lag, or check the anchors there.");
        });
        if (reference.isSingleChannel() != run.isSingleChannel() && function != LocalFunction.TIC) {
            throw new BadInputException(
                    "Of '" + reference.name() + "' and '" + run.name()
                            + "', one has mass spectra and the other has not. Warp runs of one kind, or compare their total ion currents.");
        }
        if (run.isSingleChannel() && function != LocalFunction.TIC) {
            SharedPeaks shared =
                    new SharedPeaks(reference, run, maxLag * (run.rt(run.scanCount() - 1) - run.rt(0)) / 2);
            return new Warp(
                    reference,
                    run,
                    anchors,
                    region,
                    PeakGuidedPath.of(reference, run, anchors, shared),
                    new LocalScores(reference, run, LocalFunction.TIC, Set.of(), region),
                    1);
        }
        LocalScores scores = new LocalScores(reference, run, function, maskedBins, region);
        Recurrence recurrence =
                new Recurrence(reference.scanCount(), run.scanCount(), region, function.diagonalWeight());
        new Pipeline(scores, recurrence, reference.scanCount()).run(progress);
        return new Warp(reference, run, anchors, region, recurrence.path(), scores, function.diagonalWeight());
    }
}
