package org.hfsworkbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.PlantEnumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.timing.Sequences;
import org.hfsworkbench.timing.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No calendar makes a loop long that cannot look at the time limit. */
class AwkwardCalendarsTest {
    private static final Path FAULTS = Samples.RESOURCES.resolve("faults/solvers");
    private static final int DAY = 1440;

    @ParameterizedTest
    @ValueSource(strings = {"shop.json", "one-job.json"})
    void shiftsThatNeverMeetAreRefutedWithNoSearch(String name) {
        Instance shop =
                Workbench.read(FAULTS.resolve("time-limit-shifts-never-meet").resolve(name));

        Result result = Workbench.solver("ga").solve(shop, Budget.seconds(0), 1);

        assertThat(result.isInfeasible()).isTrue();
        assertThat(result.reasons().get(0))
                .startsWith("J1 cannot keep its maximum lag of 60 after Mix even on its own");
    }

    /** Mixing ends by 08:00 and baking begins at 10:00, except on one day when the oven opens early. */
    private static Instance meetingOnce(int jobs, int day) {
        InstanceBuilder shop = Instance.builder("once");
        shop.stage("Mix", 1).pausable(false).closed(480, DAY, DAY);
        StageBuilder bake = shop.stage("Bake", 1).pausable(false);
        IntStream.range(0, day).forEach(each -> bake.closed(each * DAY - 480, each * DAY + 600));
        bake.closed((day + 1) * DAY - 480, (day + 1) * DAY + 600, DAY);
        IntStream.range(0, jobs).forEach(job -> shop.job("J" + job, 9, 23).maxLag(60));
        return shop.build();
    }

    @Test
    void shiftsThatMeetOnceAYearAreStillFound() {
        Result result = Workbench.solver("ga").solve(meetingOnce(1, 365), Samples.evaluations(10), 1);
        // The oven opens at 16:00 on the evening before, and mixing begins at midnight.
        assertThat(Samples.makespan(result)).isEqualTo(365 * DAY + 9 + 23);
    }

    @Test
    void timingJobsThatFindNoPlaceTakesWorkInProportionToTheShopAndNotToJobsTimesStretches() {
        Instance shop = meetingOnce(2000, 3000);
        Timing timing = Sequences.inOrder(shop, shop.jobsWithWork()).timing();

        assertThat(timing.breach()).isPositive();
        assertThat(timing.work()).isLessThan(1_000_000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCheckerSeesSoonThatAMachineIsClosedForGood(boolean inTwoShifts) {
        ClosedHours hours = new ClosedHours(
                inTwoShifts ? List.of(new Closed(3, 15, 24), new Closed(15, 27, 24)) : List.of(new Closed(3, 27, 24)),
                1);

        assertThat(hours.after(0, 5, Limits.TIME)).isGreaterThan(Limits.TIME);
        assertThat(hours.after(0, 3, Limits.TIME)).isEqualTo(3);
        assertThat(hours.steps()).isLessThan(10);
    }

    @Test
    void pastWorkOnSuchAMachineIsAWarning() {
        Path fault = FAULTS.resolve("past-work-on-machine-closed-for-good");
        Exit exit = Hfs.run(
                        "solve {} --start {} --now 4 --json", fault.resolve("shop.json"), fault.resolve("plan.json"))
                .ok();
        assertThat(exit.json().get("makespan").asInt()).isEqualTo(9);
        assertThat(exit.err()).contains("before now, A starts on M1");
    }

    /** Each job is alone in its shop, so that enumeration says whether it has a schedule. */
    @Property(tries = 400, seed = "74")
    void aLoneJobIsRefutedOnlyIfItHasNoScheduleAndAlwaysOnALine(@ForAll long seed) {
        Random random = new Random(new Rng(seed).nextLong());
        boolean line = random.nextBoolean();
        InstanceBuilder builder = Instance.builder("alone");
        for (int index = 0; index < 3; index++) {
            int machines = line ? 1 : 2;
            StageBuilder stage = builder.stage("S" + index, machines).pausable(random.nextBoolean());
            for (int machine = 0; machine < machines; machine++) {
                int from = random.nextInt(24);
                stage.machineReady(machine, random.nextInt(30))
                        .machineClosed(machine, from, from + 8 + random.nextInt(12), 24);
            }
        }
        builder.job("A", random.doubles(3, 1, 5).map(Math::floor).toArray())
                .lag(random.nextInt(2), 0)
                .maxLag(1 + random.nextInt(3), random.nextBoolean() ? random.nextInt(3) : Double.POSITIVE_INFINITY);
        Instance shop = builder.build();

        boolean refuted =
                Workbench.solver("ga").solve(shop, Samples.evaluations(1), 1).isInfeasible();

        boolean hasNone = PlantEnumeration.schedules(shop).isEmpty();
        assertThat(refuted).isIn(hasNone, hasNone && line);
    }
}
