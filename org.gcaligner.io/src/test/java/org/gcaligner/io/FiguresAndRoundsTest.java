package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Design;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.Transform;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.edit.PeakAddress;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.report.Reports;
import org.junit.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** Saved figures stand alone, and the review loses no work. */
public class FiguresAndRoundsTest extends InBrowser {
    private void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
        awaitFrame();
    }

    private String script(String code) {
        return String.valueOf(browser.executeScript(code));
    }

    /** Clicks the plot's button, and takes what it would have saved. */
    private String saved(String plot) {
        return script("let svg; download = (name, type, text) => (svg = text); document.querySelector('#" + plot
                + " + button').click(); return svg");
    }

    private static Alignment study() {
        List<Sample> samples = new ArrayList<>();
        for (int sample = 0; sample < 100; sample++) {
            List<Peak> peaks = new ArrayList<>();
            for (int compound = 0; compound < 12; compound++) {
                if (compound != 1 || sample % 3 == 0) {
                    peaks.add(Peak.of(
                            (compound == 1 ? 10.13 : 10.047 + compound) + 0.001 * (sample % 5),
                            100 + 10 * compound + sample));
                }
            }
            samples.add(Sample.of("s" + sample, peaks));
        }
        return Aligner.consensus().align(PeakTable.of(samples));
    }

    @Test
    public void aComparisonsFiguresNameAllThatTheyShow() throws IOException {
        StringBuilder matrix = new StringBuilder("sample,site,caste,n-C23,n-C25\n");
        for (int i = 0; i < 24; i++) {
            matrix.append("s" + i + "," + (i % 2 == 0 ? "north" : "south") + "," + (i < 12 ? "queen" : "worker") + ","
                    + ((i < 12 ? 16 : 64) + i % 3 - 1) + "," + (30 + i % 5) + "\n");
        }
        ComparedMatrix compared = new ComparedMatrix(
                new ComparedMatrix.Request(
                        new Matrices("", "", Set.of(), Set.of()),
                        "site + caste",
                        Design.By.TERMS,
                        "",
                        Transform.SQRT,
                        Comparison.Settings.DEFAULT),
                Grids.parse("matrix", matrix.toString()),
                Optional.empty(),
                ReadOptions.DEFAULT,
                new ArrayList<>(),
                new ArrayList<>(),
                Progress.NONE);
        Comparison comparison = compared.comparison();
        String page = Reports.comparison(
                comparison,
                compared.tests(Progress.NONE),
                compared.features(Progress.NONE),
                comparison.ordination(Ordination.Method.NMDS, Progress.NONE));
        open(Reports.withMethods(page, compared.methods() + HOSTILE));
        assertMentions(element("#methods-text").getDomProperty("value"), "square roots", "seed 1", HOSTILE);
        assertFalse(element(".verdict").getText().contains("explains -"));
        script("const shape = document.getElementById('shape'); shape.selectedIndex = 1; shape.onchange()");
        assertMentions(saved("ordination"), "stress", "coloured by caste, shapes by site", ">queen<", ">south<");
        assertMentions(element("#means").getDomProperty("value"), "caste\tmean\tSD\tn", "queen\t16\t0.8528\t12");
        element("#values ~ .titles").click();
        element("#values-yLabel").sendKeys(" (ng)");
        assertMentions(saved("values"), "n-C23 by caste", ">n-C23 (ng)<", ">worker<", "mean and standard deviation");
        assertFalse(saved("values").contains(">1.5<"));
    }

    @Test
    public void enterNamesAFeatureAndGivesTheKeysBack() throws IOException {
        open(Reports.alignment(study()));
        element("#name").sendKeys("nonanal", Keys.ENTER);
        press("j");
        element("h1").click();
        assertEquals("[nonanal]", script("return corrections.rows.map((row) => row[5])"));
        assertMentions(element("#features").getText(), "nonanal");
    }

    @Test
    public void twoTabsAddToEachOther() throws IOException {
        open(Reports.alignment(study()));
        String first = browser.getWindowHandle();
        String address = script("return location.href");
        browser.switchTo().newWindow(WindowType.TAB).get(address);
        script("corrections.step(() => corrections.rename(features[2], 'second'))");
        browser.switchTo().window(first);
        browser.executeAsyncScript(
                "const done = arguments[0]; const wait = () => (corrections.rows.length ? done() : setTimeout(wait, 20)); wait()");
        script("corrections.step(() => corrections.rename(features[3], 'first'))");
        assertEquals("[second, first]", script("return corrections.rows.map((row) => row[5])"));
    }

    @Test
    public void aSandboxedFrameKeepsItsCorrectionsOverAReload() throws IOException {
        Files.writeString(path("view.html"), Reports.alignment(study()));
        browser.get(Files.writeString(
                        path("host.html"),
                        "<iframe sandbox='allow-scripts' src='view.html' width=1200 height=900></iframe>")
                .toUri()
                .toString());
        browser.switchTo().frame(0);
        script("corrections.step(() => corrections.rename(features[2], 'kept')); window.old = true");
        browser.switchTo().defaultContent();
        browser.executeAsyncScript(
                "const frame = document.querySelector('iframe'); frame.onload = () => arguments[0](); frame.src = 'view.html?again'");
        browser.switchTo().frame(0);
        assertEquals("undefined kept", script("return window.old + ' ' + features[2].name"));
    }

    @Test
    public void aSecondRoundIsSavedWithTheFirst() throws IOException {
        Alignment study = study();
        List<Correction> first =
                List.of(new Correction(Correction.Action.NAME, new PeakAddress("s0", 12.047), null, "first", ""));
        open(Reports.withEarlierCorrections(Reports.alignment(AlignmentEditor.apply(study, first)), first));
        script("corrections.step(() => corrections.rename(features[5], 'second'))");
        Alignment both = AlignmentEditor.apply(
                study, Corrections.read(Grids.parse("page", script("return corrections.text")), ReadOptions.DEFAULT));
        assertTrue(both.find("first").isPresent() && both.find("second").isPresent());
    }

    @Test
    public void nothingMovesUnaskedAndWhatCannotMoveIsTold() throws IOException {
        open(Reports.alignment(study()));
        element("#features-search").sendKeys("10.05");
        element("#features tbody tr").click();
        assertMentions(element("#question").getText(), "is in 100 of 100 samples");
        press("x");
        assertMentions(element("#selection").getText(), "Click a peak first");
        script("closeUp.choose(features[0].members[1])");
        element(".legend .key:last-child").click();
        assertEquals(0, number("corrections.rows.length"), 0);
        new Actions(browser).keyDown(Keys.SHIFT).sendKeys("2").keyUp(Keys.SHIFT).perform();
        assertMentions(element("#selection").getText(), "66 peaks moved. 34 stayed");
    }

    @Test
    public void theCloseUpOfALargeStudyFollowsTheSampleAndStaysUpright() throws IOException {
        open(Reports.alignment(study()));
        script("host.select(['s60'])");
        assertEquals(80, number("closeUp.rows.from"), 0);
        new Actions(browser)
                .moveToElement(element("#after"))
                .clickAndHold()
                .moveByOffset(40, 60)
                .release()
                .perform();
        assertTrue(number("closeUp.rows.from - closeUp.rows.to") > 0
                && number("closeUp.rows.from - closeUp.rows.to") < 40);
    }
}
