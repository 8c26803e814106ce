package org.gcaligner.io.internal.cells;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column can be, and the spellings that say so, best first. Only whole names count, so "Start RT" is no time. */
public enum Role {
    SAMPLE("sample samplename sampleid injectionname datafile datafilename injectiondatafilename filename file run"),
    TIME(
            "actualrt rt retentiontime rettime retentime rtime apexrt peakrt rtapex apextime centerx peaktime peakretentiontime componentrt tr retention retentionszeit time \u0432\u0440\u0435\u043c\u044f\u0443\u0434\u0435\u0440\u0436\u0438\u0432\u0430\u043d\u0438\u044f \u0432\u0440\u0435\u043c\u044f \u4fdd\u7559\u65f6\u95f4 \u4fdd\u7559\u6642\u9593 \u4fdd\u6301\u6642\u9593 \uba38\ubb34\ub984\uc2dc\uac04"),
    AREA(
            "area peakarea integratedarea integral absarea areaabs absolutearea areacounts corrarea componentarea response resp fl\u00e4che flaeche \u043f\u043b\u043e\u0449\u0430\u0434\u044c \u043f\u043b\u043e\u0449\u0430\u0434\u044c\u043f\u0438\u043a\u0430 \u5cf0\u9762\u79ef \u5cf0\u9762\u7a4d \u9762\u79ef \u9762\u7a4d \u30d4\u30fc\u30af\u9762\u7a4d \uba74\uc801"),
    DETECTOR("channel channelname detector signal signalname"),
    CARBONS(
            "carbon carbons carbonnumber carbonatoms numberofcarbons numberofcarbonatoms chainlength carbonno cn nc c n"),
    INDEX("ri retentionindex kri ki kovats kovatsindex lri index"),
    BATCH("batch ladder day date"),
    NAME("feature name compound compoundname peakname anchor"),
    SCAN("scan scanindex scannumber"),
    FIRST_TIME("t1 rt1 1stdimensiontime retentioni retentiontime1 firstdimensiontime 1tr"),
    SECOND_TIME("t2 rt2 2nddimensiontime retentionii retentiontime2 seconddimensiontime 2tr"),
    VOLUME("volume peakvolume area peakarea");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]");
    private static final Pattern TRAILING_UNIT =
            Pattern.compile("(?:[\\s_/,.]|\\sin\\s)(?:min(?:ute)?s?|s|sec(?:ond)?s?|ms)\\.?\\s*$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");
    private static final Pattern SECONDS =
            Pattern.compile("(?i)(?:^|[\\s_/,.(\\[])(?:s|sec(?:ond)?s?)\\.?[)\\]]?\\s*$");
    private static final Pattern MILLISECONDS =
            Pattern.compile("(?i)(?:^|[\\s_/,.(\\[])(?:ms|msec|milliseconds)[)\\]]?\\s*$");
    private static final Pattern MINUTES = Pattern.compile("(?i)(?:^|[\\s_/,.(\\[])min(?:ute)?s?\\.?[)\\]]?\\s*$");
    private static final Pattern RELATIVE = Pattern.compile(
            "%|percent|[(\\[]\\s*(?:rel|norm|start|end|pct|(?:db|tgt|target|lib|library|exp|ref|mfg)\\b)");
    private static final int LONGEST_NAME = 100;

    private final String spellings;

    Role(String spellings) {
        this.spellings = " " + spellings + " ";
    }

    /** Lower for a better spelling; -1 for none of this role's. */
    private int rank(String header) {
        // Whole rows of numbers are tried as headers, and need not go through the patterns.
        return header.chars().anyMatch(Character::isLetter) ? spellings.indexOf(" " + key(header) + " ") : -1;
    }

    /** A header without case, units and punctuation. Relative and expected values keep a mark, so that they match no role. */
    public static String key(String header) {
        if (header.isEmpty() || header.length() > LONGEST_NAME) {
            return "";
        }
        String lower = header.toLowerCase(Locale.ROOT);
        String bare = TRAILING_UNIT
                .matcher(BRACKETS.matcher(lower).replaceAll("").strip())
                .replaceFirst("");
        return PUNCTUATION.matcher(bare).replaceAll("")
                + (RELATIVE.matcher(lower).find() ? "%" : "");
    }

    public boolean matches(String header) {
        return rank(header) >= 0;
    }

    /** The column that is best spelt for this role, or -1. */
    public int find(List<String> headers) {
        int best = -1;
        int bestRank = Integer.MAX_VALUE;
        for (int column = 0; column < headers.size(); column++) {
            int rank = rank(headers.get(column));
            if (rank >= 0 && rank < bestRank) {
                best = column;
                bestRank = rank;
            }
        }
        return best;
    }

    /** The column that the user named, or else the best spelt; -1 if there is none. */
    public int find(List<String> headers, String chosen) {
        return chosen.isEmpty() ? find(headers) : named(headers, chosen);
    }

    public static int named(List<String> headers, String name) {
        int exact = headers.indexOf(name);
        return exact >= 0
                ? exact
                : IntStream.range(0, headers.size())
                        .filter(column -> headers.get(column).equalsIgnoreCase(name.strip()))
                        .findFirst()
                        .orElse(-1);
    }

    /** How many of the unit that a header ends in make a minute; the fallback if it names none. */
    public static double perMinute(String header, double fallback) {
        if (MILLISECONDS.matcher(header).find()) {
            return 60_000;
        }
        if (SECONDS.matcher(header).find()) {
            return 60;
        }
        return MINUTES.matcher(header).find() ? 1 : fallback;
    }
}
