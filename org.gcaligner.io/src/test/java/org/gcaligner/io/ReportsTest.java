package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.track.BlobTable;
import org.gcaligner.core.track.PeakTracker;
import org.gcaligner.core.warp.Anchors;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warper;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.report.TraceSketch;
import org.gcaligner.testing.SharedData;
import org.gcaligner.testing.Studies;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Uses the pages in headless Chromium. */
public class ReportsTest extends WithFiles {
    private static final String HOSTILE = "</script><script>document.title='run'</script><b>";

    private ChromeDriver browser;

    private static Optional<File> onPath(String name) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }

    @Before
    public void start() {
        SharedData.require(
                onPath("chromium").isPresent() && onPath("chromedriver").isPresent(),
                "chromium and chromedriver are not on the PATH.");
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium").orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                        .build(),
                options);
        browser.manage().window().setSize(new Dimension(1300, 1400));
    }

    @After
    public void stop() {
        if (browser != null) {
            List<String> errors = browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                    .map(Object::toString)
                    .filter(entry -> entry.contains("SEVERE"))
                    .toList();
            browser.quit();
            assertEquals(List.of(), errors);
        }
    }

    private void open(String html) throws IOException {
        browser.get(Files.writeString(path("report.html"), html).toUri().toString());
        awaitFrame();
        assertEquals(0L, browser.executeScript("return performance.getEntriesByType('resource').length"));
    }

    private void awaitFrame() {
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    private double number(String expression) {
        return ((Number) browser.executeScript("return " + expression)).doubleValue();
    }

    private WebElement element(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private void assertPainted(String... canvases) {
        for (String id : canvases) {
            assertTrue(
                    id,
                    number(
                                    "(c => c.getContext('2d').getImageData(0, 0, c.width, c.height).data.filter((v, i, a) => i % 4 == 0 && Math.abs(v - a[i + 2]) > 60).length)(document.getElementById('"
                                            + id + "'))")
                            > 20);
        }
    }

    private Actions pointAt(double time, int sample) {
        WebElement canvas = element("#before");
        return new Actions(browser)
                .moveToElement(
                        canvas,
                        (int) number("timeSpan.plots[0].px(" + time + ")") - canvas.getSize().width / 2,
                        (int) number("timeSpan.plots[0].py(" + sample + ")") - canvas.getSize().height / 2);
    }

    @Test
    public void zoomsAndGoesToADoubtfulPeak() throws IOException {
        open(Reports.alignment(
                Aligner.consensus().align(PeakFiles.read(SharedData.file("published/bombus-bimaculatus.txt")))));
        assertMentions(element(".summary").getText(), "24samples", "1855peaks");
        assertPainted("before", "after", "deviation", "drift");
        pointAt(18, 5).clickAndHold().moveByOffset(60, 0).release().perform();
        assertEquals(18, number("timeSpan.from"), 0.1);
        assertTrue(number("timeSpan.to") < 20);
        WebElement worst = element("#doubtful tbody tr");
        String[] cells = worst.getText().split(" ");
        worst.click();
        assertEquals(Double.parseDouble(cells[1]), number("(timeSpan.from + timeSpan.to) / 2"), 1e-6);
        assertMentions(element("#selection").getText(), cells[0]);
    }

    @Test
    public void namesStayTextAndCorrectionsApply() throws IOException {
        PeakTable peaks = Studies.of(HOSTILE + " 5 7 9", "b 5.01 8 9.01");
        Alignment alignment =
                Aligner.consensus().align(new PeakTable(peaks.samples(), peaks.columns(), List.of(HOSTILE)));
        open(Reports.alignment(alignment));
        pointAt(7, 0).perform();
        assertMentions(element(".tooltip").getText(), HOSTILE + " at 7 min", "confidence");
        assertEquals(
                List.of("Alignment report", HOSTILE),
                List.of(browser.getTitle(), element(".warning").getText()));
        pointAt(7, 0).click().perform();
        element("#merge").click();
        pointAt(8, 1).click().perform();
        List<Correction> corrections = Corrections.read(
                Grids.parse("page", element("#corrections").getDomProperty("value")), ReadOptions.DEFAULT);
        assertEquals(
                List.of(4, 3),
                List.of(
                        alignment.features().size(),
                        AlignmentEditor.apply(alignment, corrections).features().size()));
    }

    @Test
    public void showsAThousandSamplesAndNone() throws IOException {
        Random random = new Random(1);
        List<AlignedSample> samples = IntStream.range(0, 1000)
                .mapToObj(sample -> new AlignedSample(
                        "s" + sample,
                        IntStream.range(0, 250)
                                .mapToObj(i -> {
                                    double time = 5 + 0.2 * i + 0.005 * random.nextGaussian();
                                    return new AlignedPeak(
                                            Peak.of(time + sample * 1e-4, 1),
                                            i,
                                            time,
                                            sample * 1e-4,
                                            1 - Math.pow(random.nextDouble(), 20));
                                })
                                .toList(),
                        List.of(),
                        false))
                .toList();
        open(Reports.alignment(Alignment.of(
                samples,
                Collections.nCopies(250, FeatureDraft.unnamed()),
                PeakColumns.TIME_AND_AREA,
                Axis.RT,
                List.of())));
        assertPainted("before", "after", "deviation", "drift");
        System.out.println(
                "Redrawing 250,000 peaks in all plots, in ms: "
                        + browser.executeScript(
                                "const start = performance.now(); new Set([...timeSpan.plots, ...sampleSpan.plots]).forEach((plot) => plot.draw?.()); return Math.round(performance.now() - start)"));
        open(Reports.alignment(Aligner.classic().align(Studies.of("a"))));
        assertMentions(element(".summary").getText(), "0peaks");
    }

    @Test
    public void drawsWarpsAndTrackings() throws IOException {
        List<RawRun> runs = RunFiles.read(
                List.of(SharedData.ROOT.resolve("examples/runs")), Binning.ROUND, new ArrayList<>(), Progress.NONE);
        open(Reports.warping(Warper.DEFAULT.warpTo(
                "run1",
                List.of(runs.get(0), runs.get(1).renamed(HOSTILE)),
                Anchors.lists(List.of("run1", HOSTILE), List.of(List.of(80), List.of(89))),
                Progress.NONE)));
        assertPainted("before", "after", "path");
        assertEquals(HOSTILE, element("option").getText());
        List<BlobTable> tables = BlobFiles.read(
                List.of(SharedData.ROOT.resolve("examples/gcxgc")),
                BlobFiles.Columns.DETECT,
                ReadOptions.DEFAULT,
                new ArrayList<>(),
                Progress.NONE);
        open(Reports.tracking(
                PeakTracker.DEFAULT,
                tables.get(0),
                PeakTracker.DEFAULT.track(tables.get(0), tables.subList(1, 4), Progress.NONE)));
        assertPainted("peaks");
        String first = element(".summary").getText();
        element("option:last-child").click();
        assertNotEquals(first, element(".summary").getText());
    }

    @Test
    public void drawsTwoHundredLongTracesWithTheirPeaks() throws IOException {
        Trace trace = TraceFiles.read(SharedData.file("traces/beetles/CHCs_Nf1.xy.gz"))
                .renamed(HOSTILE);
        open(Reports.integration(
                Collections.nCopies(200, TraceSketch.of(trace, Integrator.DEFAULT.integrate(trace))), List.of()));
        assertPainted("trace");
        assertEquals(HOSTILE, element("option").getText());
        WebElement peak = element("#peaks tbody tr:nth-child(9)");
        peak.click();
        assertEquals(Double.parseDouble(peak.getText().split(" ", -1)[0]), number("(time.from + time.to) / 2"), 0.05);
        new Actions(browser).sendKeys(Keys.ARROW_RIGHT).perform();
        assertEquals(1, number("chooser.selectedIndex"), 0);
        assertTrue(number("time.to - time.from") < 3);
    }
}
