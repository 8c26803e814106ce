package org.gcaligner.core.retention;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/**
 * Finds the homologous series in the peaks of a standard run, past the solvent, impurities and a missing member.
 *
 * @param carbons the carbon number of the first member, or of the one at {@code time}; 0 to take it from the peaks' names
 * @param time in minutes; NaN for the first member
 * @param step the carbons between two members: 2 for a mixture of the even ones
 */
public record LadderSearch(int carbons, double time, int step) {
    private static final int LEAST_MEMBERS = 3;
    /** A gap that departs by more from what the gaps before lead one to expect is irregular, in natural log units. */
    private static final double IRREGULAR = 0.25;

    private static final double SMALL_START = 4;

    /** A member of the series. */
    public record Standard(String sample, Peak peak, int carbons) {}

    public LadderSearch {
        BadSettingException.requireBetween("The carbon number", carbons, 0, 120);
        BadSettingException.requireBetween("The step in carbons", step, 1, 10);
        if (!Double.isNaN(time) && carbons == 0) {
            throw new BadSettingException(
                    "A member's time is given without its carbon number. Give that too " + Setting.CARBONS + ".");
        }
    }

    public static LadderSearch startingAt(int carbons) {
        return new LadderSearch(carbons, Double.NaN, 1);
    }

    /** Each sample is a standard run. Warnings are added to the list. */
    public List<Standard> find(PeakTable runs, List<String> warnings) {
        Annotations annotations = Annotations.of(
                runs.columns(), runs.samples().stream().map(Sample::peaks).toList());
        return runs.samples().stream()
                .flatMap(run -> find(run, annotations, warnings).stream())
                .toList();
    }

    private List<Standard> find(Sample run, Annotations annotations, List<String> warnings) {
        String where = "Sample '" + run.name() + "'";
        List<SeriesChain.Link> chain =
                run.peaks().size() < LEAST_MEMBERS ? List.of() : new SeriesChain(run.peaks(), annotations).best();
        if (chain.size() < LEAST_MEMBERS) {
            throw new BadInputException(where + " has no series of at least " + LEAST_MEMBERS
                    + " evenly spaced peaks. Choose the run of the standard mixture, or write the ladder by hand.");
        }
        int[] offsets = new int[chain.size()];
        Arrays.setAll(
                offsets, i -> i == 0 ? 0 : offsets[i - 1] + step * chain.get(i).steps());
        Map<Integer, Long> votes = IntStream.range(0, offsets.length)
                .flatMap(i -> Homologues.carbons(annotations.name(chain.get(i).peak())).stream()
                        .map(named -> named - offsets[i]))
                .boxed()
                .collect(Collectors.groupingBy(first -> first, TreeMap::new, Collectors.counting()));
        long named = votes.values().stream().mapToLong(Long::longValue).sum();
        Optional<Integer> byNames = votes.entrySet().stream()
                .filter(vote -> 2 * vote.getValue() > named)
                .map(Map.Entry::getKey)
                .findFirst();
        int first = carbons > 0
                ? carbons - offsets[anchor(chain, where)]
                : byNames.orElseThrow(() -> new BadSettingException(
                        where + ": the peaks' names do not say which alkanes these are. Give the carbon number "
                                + Setting.CARBONS + " of the first, at "
                                + Text.number(chain.get(0).peak().rt()) + " min."));
        if (first < 1) {
            throw new BadSettingException(where + ": with that carbon number the first member would be C" + first
                    + ". Check the number and its time.");
        }
        byNames.filter(other -> other != first)
                .ifPresent(other -> warnings.add(where + ": the peaks' names make the first member C" + other
                        + ", and not C" + first + ". Check the carbon number " + Setting.CARBONS + "."));
        List<Standard> standards = IntStream.range(0, offsets.length)
                .mapToObj(i -> new Standard(run.name(), chain.get(i).peak(), first + offsets[i]))
                .toList();
        warnOfGaps(chain, standards, where, warnings);
        double usual = Stats.median(
                standards.stream().mapToDouble(standard -> standard.peak.area()).toArray());
        if (Double.isNaN(time) && byNames.isEmpty() && standards.get(0).peak.area() < usual / SMALL_START) {
            warnings.add(where + ": the first member, C" + first + ", was taken to be the small peak at "
                    + Text.number(standards.get(0).peak.rt())
                    + " min. If that is doubtful, give a later member's number and time " + Setting.MEMBER_TIME + ".");
        }
        return standards;
    }

    private int anchor(List<SeriesChain.Link> chain, String where) {
        if (Double.isNaN(time)) {
            return 0;
        }
        int nearest = Stats.order(chain.stream()
                .mapToDouble(link -> Math.abs(link.peak().rt() - time))
                .toArray())[0];
        if (Math.abs(chain.get(nearest).peak().rt() - time)
                > chain.get(Math.max(1, nearest)).gap() / 5) {
            throw new BadInputException(
                    where + " has no member of the series at " + Text.number(time) + " min; the nearest is at "
                            + Text.number(chain.get(nearest).peak().rt()) + ". Correct the time.");
        }
        return nearest;
    }

    private void warnOfGaps(
            List<SeriesChain.Link> chain, List<Standard> standards, String where, List<String> warnings) {
        List<String> missing = IntStream.range(1, chain.size())
                .filter(i -> chain.get(i).steps() > 1)
                .mapToObj(i -> "C" + (standards.get(i).carbons - step))
                .toList();
        List<String> irregular = IntStream.range(3, chain.size())
                .filter(i -> Math.abs(chain.get(i).surprise()) > IRREGULAR)
                .mapToObj(i -> "C" + standards.get(i).carbons + " ("
                        + Text.number(standards.get(i).peak.rt()) + " min)")
                .toList();
        if (!missing.isEmpty()) {
            warnings.add(where + ": the spacing is irregular, as if there were no peak of " + Text.some(missing)
                    + ". Check that, because the later numbers rest on it.");
        }
        if (!irregular.isEmpty()) {
            warnings.add(where + ": the spacing is irregular at " + Text.some(irregular)
                    + ". Unless the oven's ramp changes there, check those peaks.");
        }
    }
}
