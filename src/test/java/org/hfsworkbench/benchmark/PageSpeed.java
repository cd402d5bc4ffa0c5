package org.hfsworkbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.Chromium;
import org.hfsworkbench.web.Page;
import org.hfsworkbench.web.WebServer;

/** Times the page in Chromium: from letting a bar go to the new chart on the screen, and the frames while a large chart is scrolled. */
public final class PageSpeed {
    private static final int DRAGS = 40;

    private PageSpeed() {}

    private static Page solved(Page page, WebServer server, Path folder, int jobs, int stages) {
        Path file = folder.resolve(jobs + ".json");
        Hfs.run(
                        "generate --jobs {} --stages {} --machines 3 --families 8 --due 20..100 --shift 960/1440 --out {}",
                        jobs,
                        stages,
                        file)
                .ok();
        page.open(server.address());
        return (page.find("#open").isDisplayed() ? page.click("#open") : page)
                .choose("#files", file)
                .solve(3);
    }

    private static void report(String what, Object millis) {
        double[] sorted = ((List<?>) millis)
                .stream()
                        .mapToDouble(each -> ((Number) each).doubleValue())
                        .sorted()
                        .toArray();
        System.out.printf(
                Locale.ROOT,
                "%-40s median %5.1f ms, 95th percentile %5.1f, worst %5.1f, of %d%n",
                what,
                sorted[sorted.length / 2],
                sorted[sorted.length * 95 / 100],
                sorted[sorted.length - 1],
                sorted.length);
    }

    private static void drag(Page page, String what) {
        page.browser().executeScript("""
window.answers = [];
addEventListener("pointerup", ({ timeStamp }) => chart.addEventListener("drawn",
    () => requestAnimationFrame(() => setTimeout(() => answers.push(performance.now() - timeStamp))), { once: true }), { capture: true });
""");
        for (int drag = 0; drag < DRAGS; drag++) {
            page.drag(drag % 3, 10 + drag, (drag + 1) % 3, 5 + drag);
            // A person takes a moment between two drags.
            LockSupport.parkNanos(400_000_000);
        }
        report(what, page.browser().executeScript("return answers"));
    }

    private static void frames(Page page, String what, String prepare, String eachFrame) {
        report(what, page.browser().executeAsyncScript(prepare + """
; const done = arguments[0], gaps = [];
let last;
(function next(now) {
  if (last) gaps.push(now - last);
  last = now;
  %s;
  if (gaps.length < 120) requestAnimationFrame(next); else done(gaps);
})();
""".formatted(eachFrame)));
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("page-speed");
        Page page = new Page(Chromium.start(Level.OFF));
        try (WebServer server = new WebServer(0, Optional.empty())) {
            drag(solved(page, server, folder, 200, 5), "a drag, 200 orders");
            solved(page, server, folder, 1000, 8);
            frames(page, "1,000 jobs: scrolling the page", "", "scrollBy(0, gaps.length < 60 ? 25 : -25)");
            frames(
                    page,
                    "1,000 jobs: panning, a twentieth shown",
                    "scrollTo(0, 0); show(0, horizon / 20)",
                    "pan(0.05)");
            frames(page, "1,000 jobs: panning, half shown", "show(0, horizon / 2)", "pan(0.005)");
        } finally {
            page.browser().quit();
        }
    }
}
