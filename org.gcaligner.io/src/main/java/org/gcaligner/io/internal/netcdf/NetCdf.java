package org.gcaligner.io.internal.netcdf;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Limits;

/** An open netCDF file, whose variables are read in parts. */
public final class NetCdf {
    private static final int WINDOW_BYTES = 1 << 16;

    @FunctionalInterface
    public interface Use<T> {
        T apply(NetCdf file) throws IOException;
    }

    private final SeekableByteChannel channel;
    private final NetCdfHeader header;
    private final long fileSize;

    private NetCdf(SeekableByteChannel channel) throws IOException {
        this.channel = channel;
        fileSize = channel.size();
        header = new NetCdfHeader(
                new DataInputStream(new BufferedInputStream(java.nio.channels.Channels.newInputStream(channel))),
                fileSize);
    }

    public static <T> T read(Path file, Use<T> use) {
        return read(file, file, use);
    }

    /** For a packed file. The format needs random access, so the stream goes to a temporary file. */
    public static <T> T readStream(Path file, InputStream unpacked, Use<T> use) throws IOException {
        Path copy = Files.createTempFile("gcaligner", ".cdf");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                byte[] buffer = new byte[WINDOW_BYTES];
                long size = 0;
                for (int length = unpacked.read(buffer); length > 0; length = unpacked.read(buffer)) {
                    size += length;
                    Limits.requireBytes(file.toString(), "the unpacked run", size, Limits.UNPACKED_RUN_BYTES);
                    out.write(buffer, 0, length);
                }
            }
            return read(file, copy, use);
        } finally {
            Files.delete(copy);
        }
    }

    private static <T> T read(Path file, Path content, Use<T> use) {
        return Inputs.guarded(file, () -> {
            try (SeekableByteChannel channel = Files.newByteChannel(content)) {
                return use.apply(new NetCdf(channel));
            } catch (EOFException e) {
                throw new BadInputException(file + ": the netCDF file is cut off. Copy or export it again.", e);
            } catch (Damage e) {
                throw new BadInputException(
                        file + ": the netCDF file cannot be read: " + e.getMessage() + ". Export it again as ANDI/AIA.",
                        e);
            }
        });
    }

    /** Empty if the file lacks it. */
    public String attribute(String name) {
        return header.attributes.getOrDefault(name, "");
    }

    public String attribute(String variable, String name) throws IOException {
        return variable(variable).attributes().getOrDefault(name, "");
    }

    public Set<String> variables() {
        return header.variables.keySet();
    }

    public boolean has(String name) {
        return header.variables.containsKey(name);
    }

    public boolean isText(String name) throws IOException {
        return variable(name).type() == NetCdfHeader.CHAR;
    }

    private NetCdfHeader.Variable variable(String name) throws IOException {
        NetCdfHeader.Variable variable = header.variables.get(name);
        if (variable == null) {
            throw new Damage("the variable " + name + " is missing");
        }
        return variable;
    }

    /** The number of values, all of which the file is checked to hold. */
    public int length(String name) throws IOException {
        NetCdfHeader.Variable variable = variable(name);
        double count = (double) variable.slab() * (variable.inRecords() ? header.records : 1);
        double end = variable.start()
                + (variable.inRecords() ? (header.records - 1.0) * header.recordBytes : 0)
                + (double) variable.slab() * variable.size();
        if (count > 0 && (end > fileSize || count > Integer.MAX_VALUE)) {
            throw new EOFException();
        }
        return (int) count;
    }

    /** With scale_factor and add_offset applied. */
    public double[] values(String name, int from, int count) throws IOException {
        double[] values = stored(name, from, count);
        double scale = number(name, "scale_factor", 1);
        double offset = number(name, "add_offset", 0);
        for (int i = 0; i < count && (scale != 1 || offset != 0); i++) {
            values[i] = values[i] * scale + offset;
        }
        return values;
    }

    private double number(String variable, String name, double fallback) throws IOException {
        String text = attribute(variable, name);
        try {
            return text.isEmpty() ? fallback : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new Damage("the " + name + " of " + variable + " is no number");
        }
    }

    private double[] stored(String name, int from, int count) throws IOException {
        NetCdfHeader.Variable variable = variable(name);
        if (from < 0 || count < 0 || (long) from + count > length(name)) {
            throw new Damage("an index points outside " + name);
        }
        double[] values = new double[count];
        ByteBuffer window = ByteBuffer.allocate(0);
        long windowStart = 0;
        for (int i = 0; i < count; i++) {
            long at = offset(variable, from + i);
            if (at + variable.size() > windowStart + window.limit()) {
                windowStart = at;
                window = load(at, (int)
                        Math.min(WINDOW_BYTES, offset(variable, from + count - 1) + variable.size() - at));
            }
            values[i] = NetCdfHeader.number(window, (int) (at - windowStart), variable.type());
        }
        return values;
    }

    private long offset(NetCdfHeader.Variable variable, int index) {
        return variable.start()
                + index / variable.slab() * header.recordBytes
                + index % variable.slab() * variable.size();
    }

    private ByteBuffer load(long at, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        channel.position(at);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer) < 0) {
                throw new EOFException();
            }
        }
        return buffer;
    }

    /** The strings of a text variable. */
    public List<String> texts(String name) throws IOException {
        double[] codes = stored(name, 0, length(name));
        byte[] bytes = new byte[codes.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) codes[i];
        }
        int width = (int) variable(name).lastDimension();
        return IntStream.range(0, bytes.length / width)
                .mapToObj(i -> NetCdfHeader.text(bytes, i * width, (i + 1) * width))
                .toList();
    }
}
