package org.gcaligner.io.internal.runs;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.files.Content;
import org.gcaligner.io.internal.files.Gzip;
import org.gcaligner.io.internal.netcdf.Damage;
import org.gcaligner.io.internal.netcdf.NetCdf;

/** Recognises a file of mass spectra, and passes it to its reader. */
public final class ScanFormats {
    private static final int SNIFFED = 8192;

    private ScanFormats() {}

    /** The first bytes of the unpacked file, a character each. */
    public static String head(Path file) {
        return streamed(file, in -> new String(in.readNBytes(SNIFFED), StandardCharsets.ISO_8859_1));
    }

    public static boolean holdsScans(Path file) {
        String head = head(file);
        return isNetCdf(head)
                ? withNetCdf(file, cdf -> cdf.has("scan_index") || !cdf.has("ordinate_values"))
                : isStream(head);
    }

    public static boolean isNetCdf(String head) {
        return head.matches("(?s)(CDF[\\x01\\x02\\x05]|\\x89HDF).*");
    }

    private static boolean isStream(String head) {
        return isXml(head) || AgilentScans.recognises(head) || JcampRun.recognises(head);
    }

    private static boolean isXml(String head) {
        return isMzXml(head) || head.replace("\0", "").matches("(?s).*<(indexed)?mzML.*");
    }

    private static boolean isMzXml(String head) {
        return Stream.of("<mzXML", "<msRun").anyMatch(head.replace("\0", "")::contains);
    }

    /** Opens a netCDF file, gzipped or not. */
    public static <T> T withNetCdf(Path file, NetCdf.Use<T> use) {
        if (new Content(file, ReadOptions.DEFAULT).kind() == Content.Kind.NETCDF) {
            return NetCdf.read(file, use);
        }
        return streamed(file, in -> NetCdf.readStream(file, in, use));
    }

    /** Where a run has both full and SIM scans, the full scans alone. Warnings are added to the list. */
    public static RawRun read(Path file, Scans scans, List<String> warnings) {
        String head = head(file);
        if (!isNetCdf(head) && !isStream(head)) {
            throw new NoTableException(file
                    + ": this is no netCDF, mzXML, mzML or JCAMP-DX run, and no data.ms. Convert it to one of these.");
        }
        RawRun run = isNetCdf(head)
                ? withNetCdf(file, cdf -> AndiRun.read(cdf, scans))
                : streamed(
                        file,
                        in -> isXml(head)
                                ? XmlRun.read(in, isMzXml(head), scans)
                                : JcampRun.recognises(head)
                                        ? JcampRun.read(in, scans, doubt -> warnings.add(file + ": " + doubt))
                                        : AgilentScans.read(in, scans));
        if (scans.leftOut() > 0) {
            warnings.add(file + ": left out " + Text.count(scans.leftOut(), "SIM scan")
                    + " among the full scans. Export them apart to use them.");
        }
        return run;
    }

    /** What to do with an unpacked file. */
    public interface StreamUse<T> {
        T apply(InputStream in) throws IOException;
    }

    /** Words the errors of a damaged stream. */
    public static <T> T streamed(Path file, StreamUse<T> use) {
        return Inputs.guarded(file, () -> {
            try (InputStream in = Gzip.open(file)) {
                return use.apply(in);
            } catch (Damage | EOFException | ZipException e) {
                throw new BadInputException(
                        file + ": the run cannot be read: "
                                + (e instanceof Damage ? e.getMessage() : "the file is cut off or damaged")
                                + ". Convert or copy it again.",
                        e);
            }
        });
    }
}
