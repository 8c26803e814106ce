package org.gcaligner.io.internal.files;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.NoTableException;

/** The vendors' binary runs that are not read, so that their users learn what to export. */
public final class VendorRuns {
    private static final Map<String, String> BY_ENDING = Map.of(
            "raw",
            "Thermo's, Waters's or PerkinElmer's",
            "qgd|lcd",
            "Shimadzu's",
            "sms|xms|run",
            "Varian's",
            "peg|smp",
            "LECO's",
            "dat",
            "EZChrom's",
            "cmbx",
            "Chromeleon's",
            "prm",
            "Clarity's",
            "cg|bin",
            "Agilent MassHunter's",
            "baf|yep",
            "Bruker's",
            "wiff",
            "Sciex's");

    private VendorRuns() {}

    private static Optional<String> vendor(Path file) {
        String ending = Inputs.fileName(file).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
        return BY_ENDING.entrySet().stream()
                .filter(vendor -> ending.matches(vendor.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Some are containers like a workbook's, and would be called a damaged one. */
    public static void requireNone(Path file) {
        if (vendor(file).isPresent()
                && Files.isRegularFile(file)
                && Set.of(Content.Kind.OTHER, Content.Kind.XLS, Content.Kind.XLSX)
                        .contains(new Content(file, ReadOptions.DEFAULT).kind())
                && !isGzipped(file)) {
            throw refusal(file);
        }
    }

    private static boolean isGzipped(Path file) {
        return Inputs.guarded(file, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return in.read() == 0x1F;
            }
        });
    }

    public static NoTableException refusal(Path file) {
        return new NoTableException(file + ": this "
                + vendor(file)
                        .map(name -> "seems to be " + name + " own format of raw runs")
                        .orElse("is a binary file, perhaps a vendor's raw run")
                + ", which is not read. Export the run as AIA/ANDI (.cdf) or mzML.");
    }
}
