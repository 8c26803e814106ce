package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.Profiles;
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
import org.junit.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The pages of traces, warps, trackings and comparisons. */
public class ReportsTest extends InBrowser {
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

    @Test
    public void aComparisonSaysWhetherGroupsDiffer() throws IOException {
        Profiles profiles = new Profiles(
                IntStream.range(0, 12).mapToObj(i -> "s" + i).toList(),
                List.of(HOSTILE, "y", "z"),
                IntStream.range(0, 12)
                        .mapToObj(i -> new double[] {10 + 30 * (i % 2) + i, 20 + i * i % 7, 9 + i % 5})
                        .toList(),
                IntStream.range(0, 12)
                        .mapToObj(i -> i % 2 == 0 ? "even" : HOSTILE)
                        .toList(),
                Collections.nCopies(12, ""));
        Comparison comparison = new Comparison(profiles, Comparison.Settings.DEFAULT, Progress.NONE);
        open(Reports.comparison(
                comparison,
                comparison.tests(Progress.NONE),
                comparison.ordination(Ordination.Method.PCOA, Progress.NONE),
                comparison.contributions(Progress.NONE)));
        assertMentions(element(".verdict").getText(), "The groups differ", "12 samples");
        assertMentions(element("#contributions").getText(), HOSTILE);
        assertPainted("ordination");
    }
}
