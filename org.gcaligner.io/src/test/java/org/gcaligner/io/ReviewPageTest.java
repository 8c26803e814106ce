package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
import org.gcaligner.core.review.ReviewItem;
import org.gcaligner.io.report.Reports;
import org.gcaligner.testing.SharedData;
import org.gcaligner.testing.Studies;
import org.junit.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The review of an alignment. */
public class ReviewPageTest extends InBrowser {
    /** Answers as KNIME's front end does, and keeps what it was asked. */
    private static final String HOST = """
<link rel="icon" href="data:,"><script>
const asked = [];
addEventListener("message", ({source, data: {requestId, payload}}) => {
  asked.push(payload);
  const answer = payload.method === "getConfig" ? {nodeId: "root:3", extensionType: "view", initialSelection: ["b"]}
    : {result: window.verdict ?? '{"isApplied":true}'};
  source.postMessage({type: "UIExtensionResponse", requestId, payload: answer}, "*");
});
</script><iframe src="view.html" width="1250" height="1200"></iframe>
""";

    private static Alignment bumblebees() {
        return Aligner.consensus().align(PeakFiles.read(SharedData.file("published/bombus-bimaculatus.txt")));
    }

    private void press(CharSequence keys) {
        new Actions(browser).sendKeys(keys).perform();
        awaitFrame();
    }

    private Actions pointAt(double time, int sample) {
        WebElement canvas = element("#after");
        return new Actions(browser)
                .moveToElement(
                        canvas,
                        (int) number("closeUp.plot.px(" + time + ")") - canvas.getSize().width / 2,
                        (int) number("closeUp.plot.py(" + sample + ")") - canvas.getSize().height / 2);
    }

    private List<Correction> corrections() {
        return Corrections.read(
                Grids.parse("page", element("#corrections").getDomProperty("value")), ReadOptions.DEFAULT);
    }

    /** For each peak, the first peak of its feature. */
    private static List<Integer> partition(List<Integer> features) {
        return features.stream()
                .map(feature -> feature < 0 ? -1 : features.indexOf(feature))
                .toList();
    }

    private void assertEditorAgrees(Alignment alignment) {
        List<?> shown = (List<?>) browser.executeScript("return samples.flatMap((sample) => sample.feature)");
        assertEquals(
                partition(shown.stream()
                        .map(feature -> ((Number) feature).intValue())
                        .toList()),
                partition(AlignmentEditor.apply(alignment, corrections()).samples().stream()
                        .flatMap(sample -> sample.peaks().stream())
                        .map(AlignedPeak::feature)
                        .toList()));
    }

    @Test
    public void givesAVerdictAndAQueueThatKeysSettle() throws IOException {
        Alignment alignment = bumblebees();
        open(Reports.alignment(alignment));
        assertMentions(element(".verdict").getText(), "sound", "24 samples with 1,855 peaks");
        assertPainted("before", "after", "areas", "map", "deviation", "drift");
        String first = element("#question").getText();
        press("a");
        assertNotEquals(first, element("#question").getText());
        assertMentions(element("#queue tbody tr").getText(), "✓");
        press("u");
        assertEquals(first, element("#question").getText());
        press("ca".repeat(20));
        assertTrue(corrections().size() >= 20);
        assertEditorAgrees(alignment);
        press("u".repeat(40));
        assertEquals(0, number("corrections.rows.length"), 0);
    }

    @Test
    public void theEditorDoesWhatThePageShowedAfterAnyKeys() throws IOException {
        Alignment alignment = bumblebees();
        for (int seed = 0; seed < 4; seed++) {
            open(Reports.alignment(alignment));
            Random random = new Random(seed);
            for (int step = 0; step < 40; step++) {
                browser.executeScript(
                        "closeUp.choose(closeUp.peaks[arguments[0] % closeUp.peaks.length]); document.body.dispatchEvent(new KeyboardEvent('keydown', {key: arguments[1], code: 'Digit' + arguments[1], shiftKey: arguments[2], bubbles: true}))",
                        random.nextInt(1000),
                        String.valueOf("1231234cjuspxfan".charAt(random.nextInt(16))),
                        random.nextInt(4) == 0);
            }
            assertEditorAgrees(alignment);
        }
    }

    @Test
    public void aSummedPieceGoesWithItsPeak() throws IOException {
        Alignment alignment = Aligner.consensus().align(Studies.of("a 5 7 7.1 9", "b 5 7 9", "c 5 7 9"));
        open(Reports.alignment(alignment));
        String choose = "closeUp.open([features[1]]); closeUp.choose({sample: samples[0], i: arguments[0]})";
        browser.executeScript(choose, 2);
        press("p");
        browser.executeScript(choose, 1);
        press("s");
        assertEquals(List.of(0L, 4L, 4L, 3L), browser.executeScript("return samples[0].feature"));
        assertEditorAgrees(alignment);
        press("x");
        assertEquals(List.of(0L, -1L, -1L, 3L), browser.executeScript("return samples[0].feature"));
        assertEditorAgrees(alignment);
        press("uu");
        assertEquals(List.of(0L, 1L, 1L, 3L), browser.executeScript("return samples[0].feature"));
    }

    @Test
    public void namesStayTextAlsoInASavedPlot() throws IOException {
        PeakTable peaks = Studies.of(HOSTILE + " 5 7 9", "b 5.01 8 9.01");
        open(Reports.alignment(
                Aligner.consensus().align(new PeakTable(peaks.samples(), peaks.columns(), List.of(HOSTILE)))));
        element("#features tbody tr:nth-child(2)").click();
        awaitFrame();
        pointAt(7, 0).perform();
        assertMentions(element(".tooltip").getText(), HOSTILE + " at 7 min", "confidence");
        assertEquals(
                List.of("Alignment report", HOSTILE),
                List.of(browser.getTitle(), element(".warning").getDomProperty("textContent")));
        assertEquals(
                List.of("svg", "g,path,rect,text"),
                browser.executeScript(
                        "const root = new DOMParser().parseFromString(closeUp.plot.svg(), 'image/svg+xml').documentElement; return [root.tagName, [...new Set([...root.querySelectorAll(':not(clipPath)')].map((e) => e.tagName))].sort().join()]"));
    }

    @Test
    public void featuresAreSearchedAndSorted() throws IOException {
        open(Reports.alignment(Aligner.consensus().align(Studies.of("a 5 7 19", "b 5.01 19.01", "c 19"))));
        element("#features th:nth-child(3)").click();
        assertMentions(element("#features tbody tr").getText(), "rt_7.0");
        element("#features-search").sendKeys("rt_19");
        assertEquals(
                1, browser.findElements(By.cssSelector("#features tbody tr")).size());
    }

    @Test
    public void aHostGetsCorrectionsAndSharesTheSelection() throws IOException {
        Files.writeString(
                path("view.html"),
                Reports.editableAlignment(Aligner.consensus().align(Studies.of("a 5 7", "b 5.01 7.01"))));
        browser.get(Files.writeString(path("host.html"), HOST).toUri().toString());
        browser.switchTo().frame(0);
        awaitFrame();
        assertEquals(List.of("b"), browser.executeScript("return [...host.selected]"));
        pointAt(5.005, 0).click().perform();
        press("x");
        element("#apply").click();
        awaitFrame();
        assertMentions(element(".review").getText(), "Applied.");
        browser.switchTo().defaultContent();
        assertMentions(
                String.valueOf(browser.executeScript("return JSON.stringify(asked)")),
                "\"selection\":[\"a\"]",
                "apply_data",
                "exclude\\ta\\t5");
    }

    @Test
    public void aRefusedApplySaysSoAndKeepsTheCorrections() throws IOException {
        Files.writeString(
                path("view.html"),
                Reports.editableAlignment(Aligner.consensus().align(Studies.of("a 5 7", "b 5.01 7.01"))));
        for (String verdict :
                List.of("{\"isApplied\":false}", "{\"isApplied\":false,\"error\":\"It is locked.\"}", "no JSON")) {
            browser.get(Files.writeString(path("host.html"), HOST).toUri().toString());
            browser.executeScript("window.verdict = arguments[0]", verdict);
            browser.switchTo().frame(0);
            awaitFrame();
            browser.executeScript("corrections.step(() => corrections.rename(features[0], 'x'))");
            element("#apply").click();
            awaitFrame();
            assertMentions(
                    element(".review .warning").getText(),
                    "Not applied.",
                    verdict.contains("locked") ? "It is locked." : "KNIME");
            assertEquals(1, corrections().size());
        }
    }

    @Test
    public void correctionsSurviveAReloadAndCanStillBeUndone() throws IOException {
        Alignment alignment = bumblebees();
        open(Reports.alignment(alignment));
        press("asjxjca");
        List<Correction> made = corrections();
        String question = element("#queue").getText();
        browser.navigate().refresh();
        awaitFrame();
        assertEquals(
                List.of(made, question),
                List.of(corrections(), element("#queue").getText()));
        assertEditorAgrees(alignment);
        press("u".repeat(6));
        assertEquals(List.of(), corrections());
        assertEditorAgrees(alignment);
        open(Reports.alignment(Aligner.consensus().align(Studies.of("a 5 7", "b 5.01 7.01"))));
        assertEquals(List.of(), corrections());
    }

    @Test
    public void whatIsAcceptedLeavesTheQueue() throws IOException {
        Alignment alignment = bumblebees();
        open(Reports.alignment(alignment));
        int items = ReviewItem.queue(alignment).size();
        press("aaa");
        assertEquals(
                items - 3,
                ReviewItem.queue(AlignmentEditor.apply(alignment, corrections()))
                        .size());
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
                "Opening and drawing a close-up of 1,000 samples, in ms: "
                        + browser.executeScript(
                                "const start = performance.now(); visit(features[9]); new Set([...closeUp.rows.plots, ...closeUp.sizes.plots]).forEach((plot) => plot.draw()); return Math.round(performance.now() - start)"));
        open(Reports.alignment(Aligner.classic().align(Studies.of("a"))));
        assertMentions(element(".verdict").getText(), "nothing to align");
    }
}
