package org.gcaligner.io.internal.cells;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
    private static final Pattern LETTERS =
            Pattern.compile("[\\p{IsCyrillic}\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\u30FC]++");
    private static final Pattern CYRILLIC_WORD = Pattern.compile("(?<![A-Za-z])[\\xC0-\\xFF][\\xE0-\\xFF]{2}");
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
        UniversalDetector detector = new UniversalDetector();
        byte[] sample = words.repeat(1 + SAMPLE_CHARS / 10 / words.length()).getBytes(StandardCharsets.ISO_8859_1);
        detector.handleData(sample, 0, sample.length);
        detector.dataEnd();
        String name =
                Objects.requireNonNullElse(detector.getDetectedCharset(), "").toUpperCase(Locale.ROOT);
        return fitting(WINDOWS.getOrDefault(name, name), bytes, true)
                .or(() ->
                        CYRILLIC_WORD.matcher(words).find() ? fitting("windows-1251", bytes, false) : Optional.empty())
                .orElse(WESTERN);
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
