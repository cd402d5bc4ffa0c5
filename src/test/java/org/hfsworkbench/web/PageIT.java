package org.hfsworkbench.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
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
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;

/** {@code hfs serve} in headless Chromium. */
class PageIT {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    private WebServer server;
    private Page page;

    @BeforeAll
    static void start() {
        browser = Chromium.start();
    }

    @AfterAll
    static void stop() {
        browser.quit();
    }

    @BeforeEach
    void open() {
        server = new WebServer(0, Optional.empty());
        browser.get("about:blank");
        Chromium.requests(browser);
        page = new Page(browser).open(server.address());
    }

    /** A refusal comes with the status 422, which the console notes. */
    @AfterEach
    void thereWasNoScriptErrorAndNoRequestToAnywhereElse() {
        try (WebServer used = server) {
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                    .allMatch(entry -> entry.getMessage().contains("status of 422"));
            assertThat(Chromium.requests(browser))
                    .isNotEmpty()
                    .allMatch(url -> url.startsWith(used.address().toString()) || url.matches("(blob|data):.*"));
        }
    }

    /** A and B are due early, C may not use the laser, and the changeover from C to A is forbidden. */
    private void openSmallShop() {
        page.choose(
                        "#files",
                        Samples.write(
                                folder.resolve("machines.csv"), "Stage,Machine\nCut,Saw\nCut,Laser\nPaint,Booth\n"),
                        Samples.write(
                                folder.resolve("jobs.csv"),
                                "Job,Cut,Laser,Paint,Due\nA,10,50,10,20\nB,10,50,10,30\nC,10,no,10,99\n"),
                        Samples.write(folder.resolve("setups.csv"), "Stage,From,To,Time\nPaint,*,*,0\nPaint,C,A,no\n"))
                .solve(5);
        assertThat(page.row(0)).containsExactly("A", "B", "C");
    }

    @Test
    void aWholeDayFromTheWorkbookToAPlanThatVerifyAccepts() {
        page.choose("#files", page.download("template.xlsx", folder));
        assertThat(page.text("#unsolved")).contains("18 orders of 6 products", "Job is 'Work order'", "'Customer'");
        assertThat(page.text("#solve [name=goal] option")).contains("Lateness");
        page.solve(1)
                .set("#now [name=now]", "2027-01-11T10:00")
                .find("#now [name=freeze]")
                .sendKeys("30min");
        List<String> started = page.row(0).subList(0, 3);
        page.click("#add-order")
                .set("#order [name=name]", "RUSH")
                .set("#order [name=due]", "2027-01-11T20:00")
                .click("#order .primary");
        page.click("#add-breakdown")
                .set("#breakdown [name=machine]", "2 1")
                .set("#breakdown [name=from]", "2027-01-11T15:00")
                .set("#breakdown [name=to]", "2027-01-11T14:00")
                .click("#breakdown .primary");
        assertThat(page.text("#breakdown .complaint")).contains("must end after it begins");
        page.set("#breakdown [name=to]", "2027-01-11T17:00").click("#breakdown .primary");
        assertThat(page.text("#notice")).contains("replan", "added RUSH", "Autoclave B is down");
        page.set("#solve [name=goal]", "tardiness")
                .set("#solve [name=changes]", "10")
                .solve(1);
        assertThat(page.text("#notice")).contains("added: RUSH");
        assertThat(page.row(0)).startsWith(started.toArray(String[]::new)).contains("RUSH");

        String shown = page.text("#measures") + page.text("#kept");
        browser.navigate().refresh();
        assertThat(page.idle().text("#measures") + page.text("#kept"))
                .isEqualTo(shown)
                .contains("Plan 1", "Plan 2", "earlier shop");
        for (String shop : List.of("shop.xlsx", "shop.json")) {
            page.download(shop, folder);
        }
        for (String plan : List.of("plan.xlsx", "plan.json")) {
            Path file = page.download(plan, folder);
            Stream.of("shop.xlsx", "shop.json")
                    .map(shop ->
                            Hfs.run("verify {} {}", folder.resolve(shop), file).ok())
                    .forEach(verified -> assertThat(verified.out() + verified.err())
                            .contains("now is 2027-01-11 10:00")
                            .doesNotContain("another instance"));
        }
        assertThat(Samples.read(page.download("chart.svg", folder))).contains("RUSH");
        assertThat(page.find("[data-download='model.lp']").isEnabled()).isFalse();
        assertThat(page.click("#kept button").text("#notice")).contains("shop has changed");
        page.click("#undo");

        List<String> cutter = page.row(0);
        page.click("#open")
                .choose("#files", folder.resolve("shop.xlsx"))
                .choose("#plan-file", folder.resolve("plan.xlsx"));
        assertThat(page.row(0)).isEqualTo(cutter);
    }

    @Test
    void aDragShowsItsCostAndIsUndoneAndARefusedOneSaysWhy() {
        openSmallShop();
        assertThat(page.drag(0, 1, 0, 0).row(0)).containsExactly("B", "A", "C");
        assertThat(page.text("#notice")).contains("Lateness +20", "Makespan +10");
        assertThat(page.click("#undo").row(0)).containsExactly("A", "B", "C");
        assertThat(page.drag(2, 2, 2, 0).text("#notice")).contains("not allowed", "the changeover from C is forbidden");
        assertThat(page.drag(0, 0, 2, 0).text("#notice")).contains("not allowed", "Booth belongs to Paint");
        assertThat(page.row(2)).containsExactly("A", "B", "C");
        assertThat(page.click("#redo").row(0)).containsExactly("B", "A", "C");
    }

    @Test
    void aReturnIsDraggedPinnedAndReplannedAndAnAssemblySaysWhatItWaitsFor() {
        page.choose(
                        "#files",
                        Samples.write(
                                folder.resolve("machines.csv"),
                                "Stage,Machine\nTurn,Lathe\nHarden,unlimited\nFit,Bench\n"),
                        Samples.write(
                                folder.resolve("jobs.csv"),
                                "Job,Sequence,Stage,Time,After\nA,1,Turn,10,\nA,2,Harden,40,\nA,3,Turn,10,\n"
                                        + "B,1,Turn,15,\nB,2,Harden,20,\nC,1,Fit,10,A\n"))
                .solve(5);
        assertThat(Stream.of(0, 1, 2, 3).map(page::row))
                .containsExactly(List.of("A", "B", "A"), List.of("A"), List.of("B"), List.of("C"));
        assertThat(page.select(3, 0).text("#plan")).contains("Waits for: A");

        assertThat(page.drag(0, 2, 0, 0).text("#notice")).contains("not allowed");
        assertThat(page.drag(0, 2, 0, 1).row(0)).containsExactly("A", "A", "B");
        assertThat(page.text("#notice")).contains("Makespan +25");
        page.select(0, 2).press("p").solve(5);
        assertThat(page.row(0)).containsExactly("A", "A", "B");

        page.click("#add-order")
                .set("#order [name=like]", "A")
                .set("#order [name=name]", "R")
                .click("#order .primary")
                .solve(5);
        assertThat(page.row(0)).containsExactlyInAnyOrder("A", "A", "B", "R", "R");
    }

    @Test
    void theKeyboardMovesAndPinsAndTheNextSolveKeepsThePin() {
        openSmallShop();
        assertThat(page.select(0, 2).press(Keys.SHIFT, Keys.ARROW_DOWN).text("#notice"))
                .contains("C may not run on Laser");
        assertThat(page.press(Keys.ARROW_LEFT)
                        .press(Keys.SHIFT, Keys.ARROW_DOWN)
                        .row(1))
                .containsExactly("B");
        assertThat(page.press("p").press(Keys.SHIFT, Keys.ARROW_UP).text("#notice"))
                .contains("remove the pin");
        assertThat(page.set("#solve [name=goal]", "flow-time").solve(5).row(1)).containsExactly("B");
        assertThat(page.row(2)).containsExactly("A", "C", "B");
        assertThat(page.text("#notice")).contains("optimal around");
        assertThat(page.press(Keys.CONTROL, "z").row(2)).containsExactly("A", "B", "C");
    }

    @Test
    void aBreakdownHoldsUpRunningWorkAndAnOrderThatCannotBePlannedIsTakenBack() {
        openSmallShop();
        page.set("#now [name=now]", "4").click("#now button");
        page.click("#add-order")
                .set("#order [name=name]", "R")
                .set("#order [name=due]", "5")
                .click("#order [name=deadline]")
                .click("#order .primary");
        page.click("#add-breakdown").set("#breakdown [name=to]", "11").click("#breakdown .primary");
        assertThat(page.solve(5).text("#notice")).contains("No plan can keep all the rules", "R cannot end before");
        assertThat(page.click("#amendments button").solve(5).text("#notice"))
                .contains("A is interrupted on Saw")
                .doesNotContain("before now");
        assertThat(page.select(0, 0).text("#selected-text")).isEqualTo("A on Saw, 0 to 17");
        assertThat(page.set("#now [name=now]", "20")
                        .click("#now button")
                        .click("#kept button")
                        .text("#notice"))
                .contains("does not know that it is 20");
    }

    @Test
    void aBadFileShowsEachFaultyCellWithItsCureAndTheOptionsReadALoneList() {
        page.choose("#files", Samples.write(folder.resolve("list.csv"), "Job,Cut,Paint\nA,5,8\nB,7,2\n"));
        assertThat(page.text("#faults")).contains("there is no machines table");
        assertThat(page.set("#reading [name=machines]", "1,2")
                        .click("#reading button")
                        .text("#shop-name"))
                .contains("2 orders, 2 stages, 3 machines");
        page.click("#open").find("#reading [name=machines]").sendKeys(" ");
        page.choose(
                "#files", Samples.write(folder.resolve("bad.csv"), "Job,Cut,Paint\nA,5,8\nB,1x,2\nC,4,-3\nD,1,1\n"));
        assertThat(page.text("#faults tbody").lines())
                .containsExactly(
                        "bad.csv, row 3, column B (Cut)\t'1x' is not a time\twrite a number such as 12.5, or h:mm, with no unit",
                        "bad.csv, row 4, column C (Paint)\tthe time -3 is negative\tuse 0 or more");
        assertThat(page.click("#back").text("#shop-name")).contains("list");
    }

    @Test
    void hostileNamesStayText() {
        Workbench.write(Samples.awkwardShop(), folder.resolve("<img src=x>.json"));
        String rush = "<img src=x onerror=alert(1)>";
        page.choose("#files", folder.resolve("<img src=x>.json"))
                .solve(0.2)
                .click("#add-order")
                .set("#order [name=name]", rush)
                .click("#order .primary")
                .solve(0.2)
                .select(0, 0);
        assertThat(page.row(0)).containsAll(Samples.AWKWARD_NAMES).contains(rush);
        assertThat(page.text("body")).contains("<b>shop</b> & 'co'", "added: " + rush, "<img src=x>");
        assertThat(browser.findElements(By.cssSelector("#desk img, b, i"))).isEmpty();
        assertThat(Samples.read(page.download("model.lp", folder))).contains("Minimize");
        assertThat(browser.executeScript(
                        "try { document.body.innerHTML = '<b>x</b>'; } catch (refusal) { return refusal.name; }"))
                .isEqualTo("TypeError");
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .singleElement()
                .asString()
                .contains("TrustedHTML");
    }

    @Test
    void aSearchShowsItsChartSurvivesAReloadAndStopsWithItsBestWhileAnotherTabWorksOnItsOwn() {
        page.click("[data-example=n500-families]")
                .set("#solve [name=seconds]", "600")
                .click("#run");
        Program.waitUntil("the live chart shows", () -> page.find("#plan").isDisplayed());
        browser.navigate().refresh();
        assertThat(page.idle().find("#stop").isDisplayed()).isTrue();
        String first = browser.getWindowHandle();
        browser.executeScript("open(location.href)");
        browser.switchTo()
                .window(browser.getWindowHandles().stream()
                        .filter(handle -> !handle.equals(first))
                        .findFirst()
                        .orElseThrow());
        Program.waitUntil(
                "the duplicate shows the shop", () -> browser.getTitle().contains("n500"));
        assertThat(page.click("#open").click("[data-example=bakery]").solve(5).text("#measures"))
                .contains("223", "Optimal");
        browser.close();
        browser.switchTo().window(first);
        assertThat(page.click("#stop").awaitEnd().text("#notice")).contains("Stopped");
        assertThat(page.text("#shop-name") + page.text("#kept")).contains("500 orders", "Plan 1");
    }

    @Test
    void aPointOfTheFrontIsPickedAndKeptBesideTheOthers() {
        page.choose("#files", Samples.GOAL_CASES.resolve("goals1.json"))
                .solve(5)
                .set("#trade [name=first]", "makespan")
                .set("#trade [name=second]", "tardiness")
                .click("#trade button")
                .awaitEnd();
        assertThat(page.text("#front-title")).isEqualTo("Exact front");
        page.click("#front circle:nth-of-type(2)").click("#keep");
        assertThat(page.text("#measures")).contains("71", "123");
        assertThat(page.text("#kept tbody").lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("point 2", "123");
    }

    /** The guards as a browser meets them. The other page is this same server under its second name. */
    @Test
    void theBrowserIsRefusedWithoutTheTokenAndFromAnotherOrigin() {
        URI address = server.address();
        browser.get(address.resolve("/").toString());
        assertThat(page.text("body")).contains("with its token");
        browser.get(address.resolve("/").toString().replace("127.0.0.1", "localhost"));
        browser.executeCdpCommand("Page.setBypassCSP", Map.of("enabled", true));
        browser.navigate().refresh();
        browser.executeScript(
                "const form = Object.assign(document.createElement('form'), {method: 'post', action: arguments[0]}); document.body.append(form); form.submit()",
                address + "desks");
        Program.waitUntil("the answer shows", () -> browser.getPageSource().contains("only its own page"));
        browser.executeCdpCommand("Page.setBypassCSP", Map.of("enabled", false));
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .allMatch(entry -> entry.getMessage().matches(".*(403|Content Security Policy).*"));
        Chromium.requests(browser);
        page.open(address);
    }

    @Test
    void aWaitForAMouldIsOnTheCriticalPathAndADragKeepsTheMouldToOnePress() {
        page.choose(
                        "#files",
                        Samples.write(folder.resolve("machines.csv"), "Stage,Machine\nPress,P1\nPress,P2\n"),
                        Samples.write(folder.resolve("resources.csv"), "Resource,Mounted\n<b>Mould,yes\n"),
                        Samples.write(
                                folder.resolve("jobs.csv"),
                                "Job,Press,Needs,Due,Machines\nA,10,<b>Mould,10,P1\nB,20,<b>Mould,30,P2\nC,5,,99,P1\n"))
                .solve(5);

        Program.waitUntil(
                "the panel lists the mould", () -> page.text("#resources").contains("<b>Mould"));
        assertThat(page.click("#critical").text("#story")).contains("2 operations", "wait for <b>Mould once");
        assertThat(page.find("#marks .critical:last-of-type .wait").getDomAttribute("d"))
                .isNotEmpty();
        assertThat(page.select(1, 0).text("#tooltip")).contains("waits 10 for <b>Mould, busy with A", "needs <b>Mould");
        assertThat(page.drag(0, 1, 0, 0).row(0)).containsExactly("C", "A");
        assertThat(page.text("#notice")).contains("Makespan +5");
    }

    /** Chromium lists a folder a hundred entries at a time. */
    @Test
    void everyTableOfALargeFolderIsRead() throws IOException {
        Path plant = Samples.copy(Path.of("instances/tile-works"), folder.resolve("plant"));
        IntStream.range(0, 900)
                .forEach(number -> Samples.write(plant.resolve(number + (number < 130 ? ".txt" : ".pdf")), "notes"));

        page.drop(plant);

        Program.waitUntil(
                "the folder is read",
                () -> page.find("#unsolved").isDisplayed()
                        || page.find("#faults").isDisplayed());
        assertThat(page.text("#unsolved")).contains("14 orders", "3 shifts", "1 downtime", "5 setups", "minutes from");
    }
}
