package org.gcaligner.io.internal.traces;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.cells.NoTableException;

/** Agilent's .ch files of versions 81, 179 and 181. */
final class AgilentChannel {
    private static final int WIDE_START = 0x1800;
    private static final int NARROW_START = 0x400;
    private static final int ABSOLUTE = 0x7FFF;

    private AgilentChannel() {}

    /** The version, or empty text if this is no such file. */
    static String version(byte[] head) {
        String version = head.length > 4 && head[0] >= 1 && head[0] <= 3
                ? new String(head, 1, head[0], StandardCharsets.ISO_8859_1)
                : "";
        return version.matches("\\d+") ? version : "";
    }

    /** The sample's name in the file counts only where the given one is empty. */
    static Channel read(String source, byte[] bytes, String detector, String sample, String fallback) {
        String version = version(bytes);
        if (!List.of("81", "179", "181").contains(version)) {
            throw new NoTableException(source + ": this is no Agilent GC signal of version 81, 179 or 181"
                    + (version.isEmpty() ? "" : ", but of version " + version) + ". Export it as AIA/ANDI.");
        }
        boolean wide = !version.equals("81");
        int start = wide ? WIDE_START : NARROW_START;
        ByteBuffer file = ByteBuffer.wrap(bytes);
        if (bytes.length <= start
                || (bytes.length - start) % (version.equals("179") ? Double.BYTES : Short.BYTES) != 0) {
            throw damaged(source);
        }
        double[] signal = version.equals("179")
                ? doubles(file.slice(start, bytes.length - start))
                : differences(file.slice(start, bytes.length - start).asShortBuffer(), source);
        double scale = file.getDouble(wide ? 0x127C : 0x284);
        double span = (double) file.getFloat(0x11E) - file.getFloat(0x11A);
        if (!(scale > 0 && span > 0 && signal.length > 1)) {
            throw damaged(source);
        }
        Arrays.setAll(signal, i -> scale * signal[i]);
        String own = wide
                ? new String(bytes, 0x35B, 2 * (bytes[0x35A] & 0xFF), StandardCharsets.UTF_16LE)
                : new String(bytes, 0x19, bytes[0x18] & 0xFF, StandardCharsets.ISO_8859_1);
        return Channel.of(
                source,
                detector,
                "Agilent .ch",
                !sample.isEmpty() ? sample : own.isBlank() ? fallback : own.strip(),
                Channel.evenTimes(
                        file.getFloat(0x11A) / 60_000.0, step(source, span, signal.length) / 60_000, signal.length),
                signal);
    }

    /** The last time is that of the last point, or one step later. Detectors run at round rates, so if neither gives one, points are missing. */
    private static double step(String source, double span, int points) {
        return DoubleStream.of(span / (points - 1), span / points)
                .boxed()
                .min(Comparator.comparingDouble(step ->
                        Math.min(unroundness(step), 50 * Math.abs(Math.rint(step) / step - 1))))
                .filter(step ->
                        unroundness(step) < Math.max(1e-4, 3.0 / points) || Math.abs(Math.rint(step) / step - 1) < 2e-6)
                .orElseThrow(
                        () -> new BadInputException(
                                source + ": its " + points + " points fill its "
                                        + Text.number(Text.round(span / 60_000, 4))
                                        + " min at no rate that a detector has, so it is cut off or damaged. Copy it again, or export it as AIA/ANDI."));
    }

    /** How far a step in milliseconds is from 1, 2 or 5 times a power of ten, or half or a quarter of one, as a share. */
    private static double unroundness(double step) {
        double mantissa = step / Math.pow(10, Math.floor(Math.log10(step)));
        return DoubleStream.of(1, 1.25, 2, 2.5, 4, 5, 8, 10)
                .map(round -> Math.abs(mantissa / round - 1))
                .min()
                .orElseThrow();
    }

    private static double[] doubles(ByteBuffer data) {
        double[] values = new double[data.remaining() / Double.BYTES];
        data.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        return values;
    }

    private static double[] differences(ShortBuffer words, String source) {
        Limits.requirePoints(source, words.remaining() / 4);
        double[] values = new double[words.remaining()];
        int count = 0;
        long value = 0;
        long slope = 0;
        boolean allAbsolute = true;
        while (words.hasRemaining()) {
            short word = words.get();
            if (word == ABSOLUTE) {
                if (words.remaining() < 3) {
                    throw damaged(source);
                }
                value = ((long) words.get() << 32) | ((long) (words.get() & 0xFFFF) << 16) | (words.get() & 0xFFFF);
                slope = 0;
            } else if (allAbsolute && word == 0 && !words.hasRemaining()) {
                break;
            } else {
                allAbsolute = false;
                slope += word;
                value += slope;
            }
            values[count++] = (double) value;
        }
        return Arrays.copyOf(values, count);
    }

    private static BadInputException damaged(String source) {
        return new BadInputException(source + ": the signal file is cut off or damaged. Copy it again.");
    }
}
