package org.gcaligner.core.quantify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.Compounds;

/** The internal standards of a study: the one in the settings, and those that the compound table names. */
final class Standards {
    /** The compound table's column for a standard's own amount. */
    static final String AMOUNT = "standard_amount";

    /** By feature. */
    final Map<Integer, Standard> all = new TreeMap<>();

    /** The further standards that took the main one's amount, for want of their own. */
    final List<String> borrowingAmount = new ArrayList<>();

    private final Quantifier settings;
    private final Alignment alignment;
    private final Compounds compounds;
    private final int main;

    /** Per feature: the standard that the table gives it, or -1. */
    private final int[] listed;

    private final BitSet withAmount = new BitSet();

    /** Takes what the calibration runs hold, by feature and sample. */
    Standards(
            Quantifier settings,
            Alignment alignment,
            Compounds compounds,
            SampleFacts facts,
            Map<Integer, Map<Integer, Double>> known) {
        this.settings = settings;
        this.alignment = alignment;
        this.compounds = compounds;
        main = settings.standard().isEmpty() || alignment.features().isEmpty() ? -1 : find(settings.standard());
        listed = new int[alignment.features().size()];
        Map<String, Integer> byName = new HashMap<>(Map.of("", -1));
        Map<Integer, String> amounts = new TreeMap<>();
        for (int feature = 0; feature < listed.length; feature++) {
            listed[feature] = byName.computeIfAbsent(compounds.ownOrClassValue(feature, Bases.STANDARD), this::find);
            String amount = compounds.ownOrClassValue(feature, AMOUNT);
            if (!amount.isEmpty()) {
                noteAmount(amounts, listed[feature] >= 0 ? listed[feature] : feature, amount);
            }
        }
        IntStream.concat(IntStream.of(main), Arrays.stream(listed))
                .filter(feature -> feature >= 0)
                .distinct()
                .forEach(feature ->
                        add(feature, amounts.getOrDefault(feature, ""), facts, known.getOrDefault(feature, Map.of())));
        amounts.keySet().removeAll(all.keySet());
        if (!amounts.isEmpty()) {
            throw new BadInputException("The compound table gives a standard's amount for "
                    + name(amounts.keySet().iterator().next())
                    + ", which is no standard and has none. Name its standard in the column 'standard'.");
        }
    }

    private String name(int feature) {
        return alignment.features().get(feature).name();
    }

    private int find(String name) {
        int[] named = alignment.find(name).isPresent()
                ? new int[] {alignment.find(name).getAsInt()}
                : compounds.named(name).toArray();
        if (named.length != 1) {
            throw new BadInputException("No feature matches the internal standard '" + name
                    + "'. Give a name or a position from the features table " + Setting.INTERNAL_STANDARD
                    + ". If it is in the blanks too, let the filter keep it " + Setting.KEEP_FEATURE + ".");
        }
        return named[0];
    }

    private void noteAmount(Map<Integer, String> amounts, int standard, String amount) {
        String other = amounts.put(standard, amount);
        if (other != null && !other.equals(amount)) {
            throw new BadInputException("The compound table gives the standard " + name(standard) + " the amounts "
                    + other + " and " + amount + ". Keep one.");
        }
    }

    private void add(int feature, String ownAmount, SampleFacts facts, Map<Integer, Double> inCalibration) {
        if (feature == main
                && !ownAmount.isEmpty()
                && !settings.standardAmount().isEmpty()
                && !ownAmount.equals(settings.standardAmount())) {
            throw new BadInputException("The standard " + name(feature) + " has the amount " + settings.standardAmount()
                    + " in the settings, and " + ownAmount + " in the compound table. Keep one.");
        }
        String amount = ownAmount.isEmpty() ? settings.standardAmount() : ownAmount;
        if (feature != main && ownAmount.isEmpty() && !amount.isEmpty()) {
            borrowingAmount.add(name(feature));
        }
        withAmount.set(feature, !amount.isEmpty());
        if (amount.isEmpty()
                && inCalibration.values().stream()
                                .filter(value -> value > 0)
                                .distinct()
                                .count()
                        > 1) {
            throw new BadInputException("The calibration runs hold different amounts of the standard " + name(feature)
                    + ", so the samples' amount of it is needed too. Give it " + Setting.STANDARD_AMOUNT + ".");
        }
        all.put(feature, new Standard(alignment, feature, sample -> {
            double known = inCalibration.getOrDefault(sample, Double.NaN);
            return amount.isEmpty()
                    ? 1
                    : known > 0
                            ? known
                            : facts.numberOrColumn(
                                    alignment.samples().get(sample).name(), amount);
        }));
    }

    boolean isStandard(int feature) {
        return all.containsKey(feature);
    }

    /** Whether the compound table names a feature's standard. */
    boolean isListed(int feature) {
        return listed[feature] >= 0;
    }

    /** The one that the table gives a feature, or else the main one. */
    Optional<Standard> of(int feature) {
        return Optional.ofNullable(all.get(isListed(feature) ? listed[feature] : main));
    }

    boolean isMain(Standard standard) {
        return standard.feature == main;
    }

    /** Without an amount, a standard gives ratios, or corrects the injections of a calibration. */
    boolean hasAmount(Standard standard) {
        return withAmount.get(standard.feature);
    }
}
