package org.hfsworkbench.web;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.testing.Program;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The workbench's page, as a user works it. */
public record Page(ChromeDriver browser) {
    public WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    public String text(String selector) {
        return String.valueOf(browser.executeScript("return document.querySelector(arguments[0]).innerText", selector));
    }

    public Page open(URI address) {
        browser.get(address.toString());
        return idle();
    }

    /** Waits until every step that was asked for has its answer drawn. */
    public Page idle() {
        browser.executeAsyncScript(
                "const done = arguments[0]; (function wait() { const step = latestStep; step.then(() => setTimeout(() => (step === latestStep || state.search ? done() : wait()))); })()");
        return this;
    }

    public Page click(String selector) {
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(selector));
        find(selector).click();
        return idle();
    }

    /** Typing a date depends on the browser's language, so this sets the value. */
    public Page set(String selector, String value) {
        browser.executeScript(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('change'))",
                find(selector),
                value);
        return idle();
    }

    public Page choose(String input, Path... files) {
        find(input)
                .sendKeys(Arrays.stream(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
        return idle();
    }

    /** Drops a file or a folder from the desktop. */
    public Page drop(Path path) {
        Map<String, Object> data = Map.of(
                "items", List.of(), "files", List.of(path.toAbsolutePath().toString()), "dragOperationsMask", 1);
        Stream.of("dragEnter", "dragOver", "drop")
                .forEach(type -> browser.executeCdpCommand(
                        "Input.dispatchDragEvent", Map.of("type", type, "x", 300, "y", 300, "data", data)));
        return this;
    }

    public Page solve(double seconds) {
        return set("#solve [name=seconds]", Double.toString(seconds))
                .click("#run")
                .awaitEnd();
    }

    public Page awaitEnd() {
        Program.waitUntil("the search has ended", () -> !find("#stop").isDisplayed());
        return idle();
    }

    /** The jobs on a row of the chart, from 0. */
    public List<String> row(int machine) {
        return ((List<?>) browser.executeScript(
                        "return machines[arguments[0]].steps.map((step) => step.job.name)", machine))
                .stream().map(String::valueOf).toList();
    }

    /** Where on the screen a share of a bar's length is. */
    private int[] placeOf(int machine, int place, double share) {
        return ((List<?>) browser.executeScript("""
const step = machines[arguments[0]].steps[arguments[1]], area = chart.getBoundingClientRect();
return [area.left + xOf(step.start + arguments[2] * (step.end - step.start)), area.top + rowTop(step.machine) + 10]
""", machine, place, share))
                .stream().mapToInt(number -> ((Number) number).intValue()).toArray();
    }

    /** Takes a bar by its middle, and holds it over the beginning of another. */
    public Actions hold(int machine, int place, int toMachine, int before) {
        browser.executeScript("scrollTo(0, 0)");
        int[] from = placeOf(machine, place, 0.5);
        int[] to = placeOf(toMachine, before, 0.1);
        return new Actions(browser)
                .moveToLocation(from[0], from[1])
                .clickAndHold()
                .moveByOffset(0, 6)
                .moveToLocation(to[0], to[1]);
    }

    public Page drag(int machine, int place, int toMachine, int before) {
        hold(machine, place, toMachine, before).release().perform();
        return idle();
    }

    public Page select(int machine, int place) {
        browser.executeScript("scrollTo(0, 0)");
        int[] bar = placeOf(machine, place, 0.5);
        new Actions(browser).moveToLocation(bar[0], bar[1]).click().perform();
        return this;
    }

    public Page press(CharSequence... keys) {
        find("#chart").sendKeys(Keys.chord(keys));
        return idle();
    }

    public Path download(String name, Path folder) {
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        if (!name.startsWith("template")) {
            click("#downloads summary");
        }
        click("[data-download='" + name + "']");
        Program.waitUntil(name + " is downloaded", () -> Files.exists(folder.resolve(name)));
        return folder.resolve(name);
    }
}
