package org.gcaligner.io;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gcaligner.testing.SharedData;
import org.junit.After;
import org.junit.Before;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Uses the pages in headless Chromium. */
public abstract class InBrowser extends WithFiles {
    static final String HOSTILE = "</script><script>document.title='run'</script><b>";

    ChromeDriver browser;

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

    void open(String html) throws IOException {
        browser.get(Files.writeString(path("report.html"), html).toUri().toString());
        awaitFrame();
        assertEquals(0L, browser.executeScript("return performance.getEntriesByType('resource').length"));
    }

    void awaitFrame() {
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    double number(String expression) {
        return ((Number) browser.executeScript("return " + expression)).doubleValue();
    }

    WebElement element(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    void assertPainted(String... canvases) {
        for (String id : canvases) {
            assertTrue(
                    id,
                    number(
                                    "(c => c.getContext('2d').getImageData(0, 0, c.width, c.height).data.filter((v, i, a) => i % 4 == 0 && Math.abs(v - a[i + 2]) > 60).length)(document.getElementById('"
                                            + id + "'))")
                            > 20);
        }
    }
}
