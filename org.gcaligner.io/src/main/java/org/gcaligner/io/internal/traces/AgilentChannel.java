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
import org.gcaligner.io.internal.peaks.format.Reading;

/** Agilent's .ch files of versions 81, 179 and 181. */
final class AgilentChannel {
    private static final int WIDE_START = 0x1800;
    private static final int NARROW_START = 0x400;
    private static final int ABSOLUTE = 0x7FFF;

    private static final int BLOCK = 512;

    private final String source;
    private final byte[] bytes;
    private final int announced;
    private final Reading reading;

    /** Takes the number of points that something else announces, or 0. */
    AgilentChannel(String source, byte[] bytes, int announced, Reading reading) {
        this.source = source;
        this.bytes = bytes;
        this.announced = announced;
        this.reading = reading;
    }

    /** A header without points, as a channel has that was not recorded. */
    static boolean isEmpty(byte[] bytes) {
        return bytes.length == WIDE_START && !version(bytes).isEmpty();
    }

    /** The version, or empty text if this is no such file. */
    static String version(byte[] head) {
        String version = head.length > 4 && head[0] >= 1 && head[0] <= 3
                ? new String(head, 1, head[0], StandardCharsets.ISO_8859_1)
                : "";
        return version.matches("\\d+") ? version : "";
    }

    /** The sample's name in the file counts only where the given one is empty. */
    Channel read(String detector, String sample, String fallback) {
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
        Limits.requirePoints(source, version.equals("179") ? (bytes.length - start) / Double.BYTES : 0);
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
                Channel.evenTimes(file.getFloat(0x11A) / 60_000.0, step(span, signal.length) / 60_000, signal.length),
                signal);
    }

    /** The last time is that of the last point, or one step later. A file that lost its end would be stretched over the whole run, which its counts or an unusual rate give away. */
    private double step(double span, int points) {
        // The header holds the number of points in some files, and the size in blocks in others.
        long noted = ByteBuffer.wrap(bytes).getInt(0x116);
        boolean confirmed = announced == points || noted == points || Math.abs(noted - bytes.length / BLOCK) <= 2;
        double inBlocks = (double) (noted * BLOCK - WIDE_START) * points / (bytes.length - WIDE_START);
        boolean shorter = !confirmed
                && ((noted > points && isUsual(span / noted, 3.0 / noted))
                        || (inBlocks > points && isUsual(span / inBlocks, 3.0 / noted)));
        if (announced > points + 1 || shorter) {
            throw new BadInputException(
                    source + ": the signal has " + points
                            + " points and its header announces more, so it is cut off. Copy it again, or export it as AIA/ANDI.");
        }
        double step = DoubleStream.of(span / (points - 1), span / points)
                .boxed()
                .min(Comparator.comparingDouble(own ->
                        Math.min(unusualness(own), 50 * Math.abs(Math.rint(own) / own - 1))))
                .orElseThrow();
        if (!confirmed && !isUsual(step, Math.max(1e-4, 3.0 / points))) {
            reading.warn(
                    source,
                    "its " + points + " points fill its " + Text.number(Text.round(span / 60_000, 4)) + " min at "
                            + Text.number(Text.round(1000 / step, 3))
                            + " Hz, an unusual rate. If the method's rate was higher, the file is cut off, and its times and areas are too large: copy it again.");
        }
        return step;
    }

    private static boolean isUsual(double step, double tolerance) {
        return unusualness(step) < tolerance;
    }

    /** How far a step in milliseconds is from 1, 2 or 5 times a power of ten, as a share. */
    private static double unusualness(double step) {
        double mantissa = step / Math.pow(10, Math.floor(Math.log10(step)));
        return DoubleStream.of(1, 2, 5, 10)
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
        double[] values = new double[(int) Math.min(Limits.POINTS, words.remaining())];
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
            Limits.requirePoints(source, count + 1L);
            values[count++] = (double) value;
        }
        return Arrays.copyOf(values, count);
    }

    private static BadInputException damaged(String source) {
        return new BadInputException(source + ": the signal file is cut off or damaged. Copy it again.");
    }
}
