package org.gcaligner.io.internal.peaks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.files.Content;
import org.gcaligner.io.internal.files.GcdFile;
import org.gcaligner.io.internal.files.VendorRuns;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Diagnosis;
import org.gcaligner.io.internal.peaks.tables.FeatureRows;
import org.gcaligner.io.internal.peaks.tables.LongFormat;
import org.gcaligner.io.internal.peaks.tables.NamedAreas;
import org.gcaligner.io.internal.peaks.tables.SampleRows;
import org.gcaligner.io.internal.peaks.tables.TimesInARow;
import org.gcaligner.io.internal.peaks.tables.UnusedNumbers;
import org.gcaligner.io.internal.peaks.tables.WideFormat;
import org.gcaligner.io.internal.peaks.vendors.AmdisComponents;
import org.gcaligner.io.internal.peaks.vendors.AmdisReport;
import org.gcaligner.io.internal.peaks.vendors.AndiPeaks;
import org.gcaligner.io.internal.peaks.vendors.ChemStationCsv;
import org.gcaligner.io.internal.peaks.vendors.ChemStationFolder;
import org.gcaligner.io.internal.peaks.vendors.ChemStationReport;
import org.gcaligner.io.internal.peaks.vendors.ChemStationResults;
import org.gcaligner.io.internal.peaks.vendors.ChemStationXml;
import org.gcaligner.io.internal.peaks.vendors.Isodat;
import org.gcaligner.io.internal.peaks.vendors.MassHunterQuant;
import org.gcaligner.io.internal.peaks.vendors.MsdAreaReport;
import org.gcaligner.io.internal.peaks.vendors.MsdLibraryReport;
import org.gcaligner.io.internal.peaks.vendors.OpenChrom;
import org.gcaligner.io.internal.peaks.vendors.OpenLabReport;
import org.gcaligner.io.internal.peaks.vendors.PastedReport;
import org.gcaligner.io.internal.peaks.vendors.Sherlock;
import org.gcaligner.io.internal.peaks.vendors.Shimadzu;
import org.gcaligner.io.internal.peaks.vendors.ShimadzuGcd;
import org.gcaligner.io.internal.peaks.vendors.TotalChrom;
import org.gcaligner.io.internal.peaks.vendors.TraceFinder;

/** Finds the format of a file and hands it over. A new format gets a line in the list. */
public final class Formats {
    /** The first that recognises a source reads it. Those that go by the text come before any that has it split into cells. */
    private static final List<Format> VENDORS = List.of(
            new AndiPeaks(),
            new ChemStationXml(),
            new ChemStationReport(),
            new MsdAreaReport(),
            new MsdLibraryReport(),
            new OpenLabReport(),
            new AmdisComponents(),
            new PastedReport(),
            new AmdisReport(),
            new TraceFinder(),
            new Sherlock(),
            new ChemStationCsv(),
            new ChemStationResults(),
            new Shimadzu(),
            new OpenChrom(),
            new TotalChrom(),
            new MassHunterQuant(),
            new Isodat());

    private static final List<Format> TABLES = List.of(
            new FeatureRows(),
            new NamedAreas(),
            new SampleRows(),
            new TimesInARow(),
            new WideFormat(),
            new LongFormat());

    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(?:!DOCTYPE|\\?xml|html)");

    private Formats() {}

    public static List<PeakTable> read(Path input, Reading reading) {
        Path file = Files.isDirectory(input) ? ChemStationFolder.report(input, reading) : input;
        VendorRuns.requireNone(file);
        Optional<GcdFile> gcd = GcdFile.open(file);
        if (gcd.isPresent()) {
            return ShimadzuGcd.read(file, gcd.get(), reading);
        }
        Content content = new Content(file, reading.options());
        return switch (content.kind()) {
            case NETCDF -> read(Source.ofBinary(file), reading);
            case TEXT ->
                read(
                        content.isDescribed()
                                ? Source.ofSheet(file, content.grid(reading.warnings()))
                                : Source.ofText(file, content.text(reading.warnings())),
                        reading);
            default -> Sheets.read(file, content.sheets(reading.warnings()), reading, Formats::read);
        };
    }

    private static List<PeakTable> read(Source source, Reading reading) {
        if (MARKUP.matcher(source.head()).lookingAt() && !new ChemStationXml().recognises(source, reading)) {
            throw new NoTableException(
                    source.name()
                            + ": this is a web page or XML, but not ChemStation's Result.xml. Export the peaks as text, .csv or .xlsx.");
        }
        Format format = (reading.options().sampleColumns().isEmpty()
                        ? Stream.concat(VENDORS.stream(), TABLES.stream())
                        : TABLES.stream().limit(2))
                .filter(candidate -> candidate.recognises(source, reading))
                .findFirst()
                .orElseThrow(() -> Diagnosis.of(
                        source.grid(),
                        reading.options(),
                        VENDORS.stream().map(Format::name).toList()));
        reading.took(Reading.Aspect.FORMAT, format.name());
        int warned = reading.warnings().size();
        List<PeakTable> tables = format.read(source, reading);
        if ((format instanceof LongFormat || format instanceof WideFormat)
                && reading.warnings().size() == warned) {
            UnusedNumbers.warn(source.grid(), tables, reading);
        }
        return tables;
    }
}
