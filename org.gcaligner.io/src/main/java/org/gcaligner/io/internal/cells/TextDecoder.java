package org.gcaligner.io.internal.cells;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;

/** Finds a text's encoding. */
public final class TextDecoder {

    private static final int SNIFFED = 4096;

    private TextDecoder() {}

    public static boolean isText(byte[] head) {
        long controls = IntStream.range(0, Math.min(head.length, SNIFFED))
                .filter(i -> head[i] >= 0 && head[i] < '\t')
                .count();
        // A short table may have a few control characters in its names, but no zero byte.
        boolean zero = IntStream.range(0, Math.min(head.length, SNIFFED)).anyMatch(i -> head[i] == 0);
        return wide(head).isPresent() || (zero ? 50 : 10) * controls <= Math.min(head.length, SNIFFED);
    }

    /** UTF-16 or UTF-32, by the byte-order mark or by where the zero bytes are. */
    public static Optional<Charset> wide(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || start == 0xFEFF) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start >>> 16 == 0xFFFE || start >>> 16 == 0xFEFF) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int pairs = Math.min(bytes.length, SNIFFED) / 2;
        for (int zero = 0; zero < 2; zero++) {
            int side = zero;
            Charset charset = zero == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            long plain = IntStream.range(0, pairs)
                    .filter(i -> bytes[2 * i + side] == 0 && bytes[2 * i + 1 - side] >= '\t')
                    .count();
            // Names in another script have no zero bytes, but a table's numbers and line ends do.
            if (plain > 0.8 * pairs
                    || (plain > 0.25 * pairs
                            && new String(bytes, 0, 2 * pairs - 2, charset)
                                    .matches("(?s)(?=.*[\\r\\n])[\\t\\r\\n\\P{C}]*+"))) {
                return Optional.of(charset);
            }
        }
        return Optional.empty();
    }

    /** A byte-order mark outranks the chosen encoding, which may be empty. */
    public static String decode(String source, byte[] bytes, String encoding, List<String> warnings) {
        boolean marked =
                bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
        Optional<Charset> known = marked
                ? Optional.of(StandardCharsets.UTF_8)
                : wide(bytes).or(() -> encoding.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(encoding)));
        try {
            String text = known.orElse(StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            if (known.isPresent()) {
                throw new BadInputException(
                        source + ": the text is not valid " + known.get()
                                + ", so it is damaged, cut off or in another encoding. Export it again, or set the encoding "
                                + Setting.ENCODING + ".",
                        e);
            }
            return new String(bytes, codePage(source, bytes, "", warnings));
        }
    }

    /** That of text which is not Unicode: the chosen one, or else the likeliest. */
    public static Charset codePage(String source, byte[] bytes, String encoding, List<String> warnings) {
        if (!encoding.isEmpty()) {
            return Charset.forName(encoding);
        }
        CodePage guess = CodePage.of(bytes);
        if (!guess.sure()) {
            warnings.add(source + ": the text is not UTF-8, and was read as " + guess.charset()
                    + ". If names look wrong, set the encoding " + Setting.ENCODING + ".");
        }
        return guess.charset();
    }
}
