package org.hfsworkbench.io.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A time that a file leaves open goes by the machine's open time, and not by the clock. */
class ActualTimesTest {
    private static final Path FAULTS = Samples.RESOURCES.resolve("faults");

    @TempDir
    Path folder;

    private static Exit replan(Path shop, Path plan, String now) {
        return Hfs.run("solve {} --start {} --now {} --json --solver ga --max-evaluations 10", shop, plan, now)
                .ok();
    }

    /** In minutes from Monday at 06:00: 14:00, and Tuesday at 08:00. */
    @ParameterizedTest
    @CsvSource({"actual-start-too-early, 2027-01-11T11:30, 480", "actual-start-too-late, 2027-01-12T06:30, 1560"})
    void anActualStartMovesTheEndThroughOpenTime(String name, String now, int end) {
        Path day = FAULTS.resolve("days").resolve(name);
        Exit exit = replan(day.resolve("shop"), day.resolve("plan.csv"), now);
        assertThat(exit.json().at("/operations/0/end").asInt()).isEqualTo(end);
        assertThat(exit.err()).doesNotContain("before now");
    }

    /** The saw works from 06:00 to 14:00, and the cut takes two hours. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "11 13:00 | 12 07:00 | 2027-01-12 06:00 | 08:10 |          | 1570 | ''",
                "11 11:50 | 11 13:50 | 12:10            | 13:58 |          | 478  | ''",
                "11 12:00 | 11 14:00 | 12:30            | 14:30 |          | 510  | ''",
                "11 12:30 | 12 06:30 | -                | 13:55 |          | 475  | ''",
                "11 12:00 | 11 14:00 | -                | 06:30 |          | 1470 | ''",
                "11 13:00 | 12 09:00 | 13:10            |       |          | 1630 | ''",
                "11 06:00 | 11 08:00 | 07:00            |       | 11 07:00 | 180  | ''",
                "11 06:00 | 11 08:30 | 07:00            |       |          | 210  | ''",
                "11 13:00 | 12 07:00 | 06:00            |       |          | 120  | if it was 2027-01-12 06:00, write the date"
            })
    void whatIsLeftOpenFollowsFromOpenTime(
            String start,
            String end,
            String actualStart,
            String actualEnd,
            String downUntil,
            int expected,
            String warning)
            throws IOException {
        Path shop = Samples.copy(FAULTS.resolve("days/actual-start-too-late/shop"), folder.resolve("shop"));
        if (downUntil != null) {
            Samples.write(shop.resolve("downtime.csv"), "Machine,From,To\nSaw,2027-01-11 06:00,2027-01-" + downUntil);
        }
        Path plan = Samples.write(
                folder.resolve("plan.csv"),
                "Stage,Machine,Job,Start,End,Actual start,Actual end\nCut,Saw,A,2027-01-%s,2027-01-%s,%s,%s"
                        .formatted(start, end, actualStart, Objects.toString(actualEnd, "")));

        Exit exit = replan(shop, plan, "2027-01-12T09:00");

        assertThat(exit.json().at("/operations/0/end").asInt()).isEqualTo(expected);
        assertThat(exit.err()).contains(warning).matches(err -> err.contains("write the date") != warning.isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"start\": 0", "\"end\": 12"})
    void oneTimeOfAnOperationThatPausesGivesTheOther(String time) {
        Path fault = FAULTS.resolve("solvers/verify-start-only-pausing");
        Path plan = Samples.write(
                folder.resolve("plan.json"),
                Samples.read(fault.resolve("plan.json")).replace("\"start\": 0", time));
        assertThat(Hfs.run("verify {} {}", fault.resolve("shop.json"), plan)
                        .ok()
                        .out())
                .contains("makespan 12,");
    }
}
