package org.gcaligner.io.internal.cells;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The likeliest encoding of text that is not Unicode.
 *
 * @param sure whether enough of the text speaks for it
 */
record CodePage(Charset charset, boolean sure) {
    private static final CodePage WESTERN = new CodePage(Charset.forName("windows-1252"), false);
    /** What Windows writes, for the narrower standards that the detector names. */
    private static final Map<String, String> WINDOWS = Map.of(
            "SHIFT_JIS",
            "windows-31j",
            "EUC-KR",
            "x-windows-949",
            "BIG5",
            "x-windows-950",
            "MACCYRILLIC",
            "windows-1251",
            "X-MAC-CYRILLIC",
            "windows-1251");

    private static final Pattern FOREIGN_WORD = Pattern.compile("[\\x80-\\xFF][@-\\xFF]*+");
    private static final Pattern LETTERS = Pattern.compile(
            "[\\p{IsGreek}\\p{IsCyrillic}\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\u30FC]++");
    private static final Pattern CYRILLIC_WORD = Pattern.compile("(?<![A-Za-z])[\\xC0-\\xFF][\\xE0-\\xFF]{2}");
    /** The signs in units, such as the micro of a microvolt. No other script's text consists of these alone. */
    private static final Pattern UNITS_ONLY = Pattern.compile(
            "(?:[\\x00-\\x7F]++|(?<![\\x80-\\xFF])[\\xB0\\xB1\\xB2\\xB3\\xB5\\xB7\\xD7](?![\\x80-\\xFF]))*+");

    private static final Pattern HIGH_RUN = Pattern.compile("[\\x80-\\xFF]{3,}+");
    /** Nearly every Greek word has one accented vowel. In windows-1251 those bytes are rare letters. */
    private static final Pattern GREEK_WORD =
            Pattern.compile("[\\xC1-\\xD9\\xE1-\\xF9]*+[\\xA2\\xB8-\\xBF\\xDC-\\xDF\\xFC-\\xFE][\\xE1-\\xFB]*+");
    /** Katakana and hiragana fill two rows of EUC-JP, and in them compounds are named. */
    private static final Pattern KANA = Pattern.compile("(?:[\\xA4\\xA5][\\xA1-\\xF6]){3}");

    private static final Pattern SIMPLIFIED_HANZI =
            Pattern.compile("(?:[\\x00-\\x7F]++|(?:[\\xB0-\\xF7][\\xA1-\\xFE])++)*+");
    private static final Pattern TRADITIONAL_HANZI =
            Pattern.compile("(?:[\\x00-\\x7F]++|(?:[\\xA4-\\xF9][@-~\\xA1-\\xFE])++)*+");
    private static final int SAMPLE_CHARS = 20_000;
    private static final int SURE_LETTERS = 20;

    /** The detector sees only the foreign words, which a table of numbers would drown. */
    static CodePage of(byte[] bytes) {
        String words = FOREIGN_WORD
                .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .distinct()
                .limit(SAMPLE_CHARS / 10)
                .collect(Collectors.joining(" ", "", " "));
        if (UNITS_ONLY.matcher(words).matches()) {
            return new CodePage(WESTERN.charset, true);
        }
        return byShape(words, bytes)
                .or(() -> detected(words, bytes))
                .or(() -> undetected(words, bytes))
                .orElse(WESTERN);
    }

    /** The scripts that the detector mistakes in short texts. */
    private static Optional<CodePage> byShape(String words, byte[] bytes) {
        List<String> runs =
                HIGH_RUN.matcher(words).results().map(MatchResult::group).toList();
        if (runs.size() > 2
                && runs.stream()
                                .filter(run -> GREEK_WORD.matcher(run).matches())
                                .count()
                        > 0.7 * runs.size()) {
            return fitting("windows-1253", bytes, false);
        }
        return 3 * runs.stream().filter(run -> KANA.matcher(run).find()).count() > runs.size()
                ? fitting("EUC-JP", bytes, false)
                : Optional.empty();
    }

    private static Optional<CodePage> undetected(String words, byte[] bytes) {
        boolean simplified = SIMPLIFIED_HANZI.matcher(words).matches();
        // Cyrillic words have any length, where those of two bytes a character have even ones.
        boolean cyrillic = CYRILLIC_WORD.matcher(words).find()
                && (!simplified
                        || HIGH_RUN.matcher(words)
                                .results()
                                .allMatch(run -> run.group().matches(".[\\xE0-\\xFF]+")));
        if (cyrillic && !(TRADITIONAL_HANZI.matcher(words).matches() && words.matches(".*[\\xA4-\\xBF][@-~].*"))) {
            return fitting("windows-1251", bytes, false);
        }
        boolean several = HIGH_RUN.matcher(words).results().count() > 1;
        return several && simplified
                ? fitting("GBK", bytes, false)
                : several && TRADITIONAL_HANZI.matcher(words).matches()
                        ? fitting("x-windows-950", bytes, false)
                        : Optional.empty();
    }

    private static Optional<CodePage> detected(String words, byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        byte[] sample = words.repeat(1 + SAMPLE_CHARS / 10 / words.length()).getBytes(StandardCharsets.ISO_8859_1);
        detector.handleData(sample, 0, sample.length);
        detector.dataEnd();
        String name =
                Objects.requireNonNullElse(detector.getDetectedCharset(), "").toUpperCase(Locale.ROOT);
        return fitting(WINDOWS.getOrDefault(name, name), bytes, true);
    }

    /** Accents and units in Western text pass for single foreign letters within Latin words, but hardly for whole words. */
    private static Optional<CodePage> fitting(String name, byte[] bytes, boolean detected) {
        if (name.isEmpty() || !Charset.isSupported(name)) {
            return Optional.empty();
        }
        String text = new String(bytes, Charset.forName(name));
        String inWords = LETTERS.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.length() > 1)
                .collect(Collectors.joining());
        long foreign = text.chars().filter(c -> c > 127).count();
        return text.indexOf('\uFFFD') >= 0 || 2L * inWords.length() <= foreign
                ? Optional.empty()
                : Optional.of(new CodePage(
                        Charset.forName(name),
                        detected && inWords.chars().distinct().count() >= SURE_LETTERS));
    }
}
