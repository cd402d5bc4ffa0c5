package org.hfsworkbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.testing.Chromium;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;
import org.openqa.selenium.logging.LogType;

/** The charts and the report in headless Chromium. */
class BrowserIT {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = Chromium.start();
    }

    @AfterAll
    static void stop() {
        browser.quit();
    }

    @BeforeEach
    void forgetEarlierPages() {
        browser.get("about:blank");
        Chromium.requests(browser);
    }

    @AfterEach
    void thereWasNoConsoleErrorAndNoNetworkRequest() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(Chromium.requests(browser)).isNotEmpty().allMatch(url -> url.matches("(file|data):.*"));
    }

    private void open(Instance instance) {
        Workbench.writeGantt(
                instance,
                Workbench.solver("sptch").solve(instance, Budget.defaults(), 1),
                folder.resolve("chart.html"));
        browser.get(folder.resolve("chart.html").toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(element -> element.getDomProperty("textContent"))
                .toList();
    }

    private static WebElement firstBar(String job) {
        return browser.findElements(By.cssSelector("#bars .job-label"))
                .get(texts("#bars .job-label").indexOf(job));
    }

    @Test
    void hoveringShowsDetailsAndClickingFollowsTheJob() {
        open(Samples.example());
        new Actions(browser).moveToElement(firstBar("J1")).perform();
        assertThat(find("#tooltip").getText())
                .contains("J1", "setup 5, from 19", "processing 6, from 24 to 30", "lag 2, until 32");
        new Actions(browser).click().perform();
        assertThat(texts("#marks .followed .job-label")).containsExactly("J1", "J1");
        assertThat(texts("#schedule tbody tr")).hasSize(2);
    }

    @Test
    void aClickOnAFrontsPointShowsItsChartWithTheLateOrders() {
        Hfs.run("pareto {} --objectives makespan,tardiness --out {}", Samples.GOAL_CASES.resolve("goals1.json"), folder)
                .ok();
        browser.get(folder.resolve("front.html").toUri().toString());
        browser.findElements(By.cssSelector("#plot circle")).get(1).click();
        browser.switchTo().frame("chart");
        Program.waitUntil(
                "the second point's chart shows",
                () -> texts("header p").toString().contains("makespan 71, then tardiness 123"));
        Program.waitUntil(
                "its orders are listed", () -> texts("#orders tbody tr").size() == 3);
        find("#orders button").click();
        assertThat(find("#story").getText()).contains("late by");
    }

    @Test
    void zoomingAndPanningChangeTheAxis() {
        open(Samples.example());
        List<String> whole = texts(".tick");
        new Actions(browser)
                .keyDown(Keys.CONTROL)
                .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(firstBar("J2")), 0, -400)
                .keyUp(Keys.CONTROL)
                .perform();
        Program.waitUntil("the wheel has zoomed", () -> !texts(".tick").equals(whole));
        assertThat(texts(".tick")).contains("17").doesNotContain("0", "34");
        new Actions(browser).dragAndDropBy(firstBar("J2"), -500, 0).perform();
        assertThat(texts(".tick")).contains("23").doesNotContain("15");
        find("#fit").click();
        assertThat(texts(".tick")).isEqualTo(whole);
    }

    @Test
    void theCriticalPathAndTheBottleneckAreNamed() {
        open(Samples.example());
        find("#critical").click();
        assertThat(texts("#marks .critical .job-label")).containsExactly("J4", "J3", "J2", "J1", "J1");
        assertThat(find("#bottleneck").getText()).contains("S1", "88.2%");
    }

    @Test
    void theKeyboardReachesEverything() {
        open(Samples.example());
        find("#fit").sendKeys(Keys.TAB);
        new Actions(browser)
                .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ENTER, "c")
                .perform();
        assertThat(find("#tooltip").getText()).contains("J3", "S2, M2");
        assertThat(find("#story").getText()).contains("J3: S1, M1 from 13 to 15, lag 1", "Critical path");
        new Actions(browser).sendKeys(Keys.ESCAPE).perform();
        assertThat(find("#story").getText()).isEmpty();
    }

    @Test
    void namesAppearAsTypedAndDoNothingElse() {
        open(Samples.awkwardShop());
        assertThat(texts("#schedule button")).containsAll(Samples.AWKWARD_NAMES);
        assertThat(browser.getTitle()).isEqualTo("<b>shop</b> & 'co'");
        assertThat(texts("img, b, i")).isEmpty();
        find("#search").sendKeys("</script>");
        assertThat(find("#story").getText()).startsWith("</script>: <i>cut, +saw");
    }

    @Test
    void aThousandJobsStayAFewElementsAndCanBeSearched() {
        open(Generator.table6(1000, Collections.nCopies(8, 4), 0).draw("large", 1));
        assertThat(browser.findElements(By.cssSelector("#bars *"))).hasSizeLessThan(100);
        find("#search").sendKeys("J777");
        assertThat(texts("#schedule button")).hasSize(8).containsOnly("J777");
        assertThat(texts(".tick")).doesNotContain("0");
    }

    @Test
    void aNarrowDarkScreenNeedsNoSidewaysScrolling() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        try {
            open(Workbench.read(Samples.BAKERY));
            assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
            assertThat(find("body").getCssValue("background-color")).contains("20, 24, 29");
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
            browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
        }
    }

    @Test
    void aReportsRowLeadsToItsChart() {
        Hfs.run("compare {} {} --solvers auto,sptch --out {}", Samples.EXAMPLE, Samples.BAKERY, folder)
                .ok();
        browser.get(folder.resolve("report.html").toUri().toString());
        assertThat(texts("figure svg > title"))
                .anyMatch(title -> title.contains("95% intervals"))
                .anyMatch(title -> title.contains("by size"));
        find("#instances tbody tr:nth-child(2) a").click();
        assertThat(find("header").getText()).contains("paper-example", "makespan 34");
    }
}
