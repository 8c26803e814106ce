package org.gcaligner.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.files.Content;
import org.gcaligner.io.internal.netcdf.Damage;
import org.gcaligner.io.internal.netcdf.NetCdf;
import org.gcaligner.io.internal.runs.AndiRun;
import org.gcaligner.io.internal.runs.Scans;
import org.gcaligner.io.internal.runs.XmlRun;

/** Reads raw runs scan by scan: ANDI-MS netCDF, mzXML and mzML, also gzipped. A run is named after its file. */
public final class RunFiles {
    private static final int SNIFFED = 2048;

    private RunFiles() {}

    /** Reads files and folders. Warnings are added to the list. */
    public static List<RawRun> read(List<Path> inputs, Binning binning, List<String> warnings, Progress progress) {
        List<RawRun> runs = Inputs.readAll(
                inputs, "raw run", folder -> false, false, (file, own) -> read(file, binning, own), warnings, progress);
        Iterator<String> names = Inputs.distinct(runs.stream().map(RawRun::name).toList(), warnings)
                .iterator();
        return runs.stream().map(run -> run.renamed(names.next())).toList();
    }

    /** Where a run has both full and SIM scans, the full scans alone. */
    public static RawRun read(Path file, Binning binning) {
        return read(file, binning, new ArrayList<>());
    }

    /** What was read, in a line. */
    public static String summary(List<RawRun> runs) {
        return "Read " + Text.count(runs.size(), "raw run") + " with "
                + Text.count(runs.stream().mapToLong(RawRun::scanCount).sum(), "scan") + ": "
                + Text.some(runs.stream().map(RawRun::name).toList()) + ".";
    }

    private static RawRun read(Path file, Binning binning, List<String> warnings) {
        Scans scans = new Scans(Inputs.stem(file), binning);
        RawRun run = read(file, scans);
        if (scans.leftOut() > 0) {
            warnings.add(file + ": left out " + Text.count(scans.leftOut(), "SIM scan")
                    + " among the full scans. Export them apart to use them.");
        }
        return run;
    }

    private static RawRun read(Path file, Scans scans) {
        if (new Content(file, ReadOptions.DEFAULT).kind() == Content.Kind.NETCDF) {
            return NetCdf.read(file, cdf -> AndiRun.read(file.toString(), cdf, scans));
        }
        return Inputs.guarded(file, () -> {
            try (InputStream in = unpacked(new BufferedInputStream(Files.newInputStream(file)))) {
                in.mark(SNIFFED);
                String head = new String(in.readNBytes(SNIFFED), StandardCharsets.ISO_8859_1).replace("\0", "");
                in.reset();
                if (head.startsWith("CDF")) {
                    return NetCdf.readStream(file, in, cdf -> AndiRun.read(file.toString(), cdf, scans));
                }
                if (!head.contains("mzML") && !head.contains("<mzXML") && !head.contains("<msRun")) {
                    throw new NoTableException(
                            file + ": this is no netCDF, mzXML or mzML run. Convert it to one of these.");
                }
                return XmlRun.read(in, head.contains("<mzXML") || head.contains("<msRun"), scans);
            } catch (Damage | EOFException | ZipException e) {
                throw new BadInputException(
                        file + ": the run cannot be read: "
                                + (e instanceof Damage ? e.getMessage() : "the file is cut off or damaged")
                                + ". Convert or copy it again.",
                        e);
            }
        });
    }

    private static InputStream unpacked(InputStream in) throws IOException {
        in.mark(2);
        boolean gzipped = in.read() == 0x1F && in.read() == 0x8B;
        in.reset();
        return gzipped ? new BufferedInputStream(new GZIPInputStream(in, 1 << 16)) : in;
    }
}
