package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.workspace.Edits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A machine stays set up for an order that has left the list, from one day's plan to the next. */
class MachineHistoryTest {
    private static final Path DAYS = Samples.RESOURCES.resolve("faults/days");
    private static final String SEARCH = "--solver ga --max-evaluations 2000 --threads 1";

    @TempDir
    Path folder;

    /** Jobs that are not {@code listed} are left out of the same shop. */
    private static Instance shop(long seed, Predicate<String> listed) {
        Random random = new Random(new Rng(seed).nextLong());
        InstanceBuilder shop = Instance.builder("paint").anticipatory(random.nextBoolean());
        if (random.nextBoolean()) {
            shop.closed(16, 24, 24);
        }
        for (int index = 0; index < 2; index++) {
            StageBuilder stage = shop.stage("S" + index, 1 + random.nextInt(2)).blocking(random.nextInt(3) == 0);
            stage.familySetup("*", "*", 1 + random.nextInt(8))
                    .familySetup("F0", "*", random.nextInt(12))
                    .familySetup("F1", "F2", random.nextBoolean() ? StageBuilder.FORBIDDEN : 2)
                    .machineFamilySetup(0, "F3", "*", random.nextInt(12));
        }
        for (int job = 0; job < 5; job++) {
            double[] times = {1 + random.nextInt(9), 1 + random.nextInt(9)};
            String family = "F" + random.nextInt(5);
            if (listed.test("J" + job)) {
                shop.job("J" + job, times).family(family);
            }
        }
        return shop.build();
    }

    private static Result prove(Instance shop) {
        return Workbench.solver("cpsat").solve(shop, Samples.evaluations(200), 1);
    }

    private static Set<String> endedBy(Instance shop, Schedule plan, long now) {
        return IntStream.range(0, shop.jobCount())
                .filter(job -> plan.operations().stream().allMatch(each -> each.job() != job || each.end() <= now))
                .mapToObj(shop::jobName)
                .collect(Collectors.toSet());
    }

    /** The shop that keeps its finished orders is the oracle; the enumeration tests hold that one. */
    @Property(tries = 60, seed = "73")
    void takingFinishedOrdersOffTheListChangesNoOptimumOnAnyLaterDay(@ForAll long seed) {
        Instance whole = shop(seed, job -> true);
        Workbench.solver("ga")
                .solve(whole, Samples.evaluations(1), 1)
                .schedule()
                .ifPresent(plan -> {
                    long tuesday = plan.makespan() / 2;
                    long wednesday = tuesday + Math.floorMod(seed, plan.makespan() - tuesday);
                    Set<String> gone = endedBy(whole, plan, tuesday);
                    Instance second = Replanning.of(whole, plan)
                            .withNow((double) tuesday)
                            .applyTo(shop(seed, job -> !gone.contains(job)));
                    Schedule same = new Schedule(
                            plan.scale(),
                            plan.operations().stream()
                                    .filter(each -> !gone.contains(whole.jobName(each.job())))
                                    .map(each -> new Operation(
                                            Edits.jobCalled(second, whole.jobName(each.job())),
                                            each.stage(),
                                            each.machine(),
                                            each.start(),
                                            each.end()))
                                    .toList());
                    assertThat(Checker.violations(second, same)).isEmpty();

                    Set<String> later = endedBy(whole, plan, wednesday);
                    Result third = prove(Replanning.of(second, same)
                            .withNow((double) wednesday)
                            .applyTo(shop(seed, job -> !later.contains(job))));
                    Result kept = prove(Replanning.of(whole, plan)
                            .withNow((double) wednesday)
                            .applyTo(whole));

                    assertThat(List.of(third.value(), third.status())).containsExactly(kept.value(), Status.OPTIMAL);
                    assertThat(third.warnings()).isEmpty();
                });
    }

    private static List<String> starts(Exit exit) {
        List<String> starts = new ArrayList<>();
        exit.ok()
                .json()
                .get("operations")
                .forEach(each -> starts.add(each.get("job").asText() + "@" + each.get("start")));
        return starts;
    }

    /** Monday's plan has the black order A, of 470 minutes, first. */
    private Path monday(String name, String plan) throws IOException {
        Path shop = Samples.copy(DAYS.resolve(name).resolve("shop"), folder.resolve("shop"));
        String tuesday = Samples.read(shop.resolve("jobs.csv"));
        Samples.write(shop.resolve("jobs.csv"), tuesday + "A,black,470" + (tuesday.contains("Due") ? ",\n" : "\n"));
        Hfs.run("verify {} {} --out {}", shop, DAYS.resolve(name).resolve("plan.csv"), folder.resolve(plan))
                .ok();
        Samples.write(shop.resolve("jobs.csv"), tuesday);
        return shop;
    }

    private Exit replan(Path shop, String from, String now, String to) {
        Exit exit = Hfs.run(
                "solve {} --start {} --now {} --out {} --json " + SEARCH,
                shop,
                folder.resolve(from),
                now,
                folder.resolve(to));
        assertThat(Samples.schemaErrors("result", exit.ok().out())).isEmpty();
        assertThat(Hfs.run("verify {} {}", shop, folder.resolve(to)).ok().err())
                .doesNotContain("another instance", "before now");
        return exit;
    }

    /** Time 1440 is Tuesday at 06:00. */
    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void everyKindOfPlanCarriesTheFamilyThroughTwoReplannings(String kind) throws IOException {
        Path shop = monday("finished-order-loses-changeover", "monday." + kind);

        assertThat(starts(replan(shop, "monday." + kind, "2027-01-12T06:00", "tuesday." + kind)))
                .containsExactly("B@1530");
        Samples.write(shop.resolve("jobs.csv"), "Job,Family,Paint\nC,white,60");
        assertThat(starts(replan(shop, "tuesday." + kind, "2027-01-12T07:00", "later." + kind)))
                .containsExactly("C@1590");
    }

    @Test
    void aBanFromAnOrderThatHasLeftHoldsAndVerifyKnowsIt() throws IOException {
        Path shop = monday("finished-order-forbidden-changeover", "monday.csv");

        assertThat(starts(replan(shop, "monday.csv", "2027-01-12T06:00", "tuesday.csv")))
                .containsExactly("G@1450", "B@1520");
        Path edited = Samples.write(
                folder.resolve("edited.csv"),
                Samples.read(folder.resolve("tuesday.csv"))
                        .replace(",G,", ",X,")
                        .replace(",B,", ",G,")
                        .replace(",X,", ",B,"));
        assertThat(Hfs.run("verify {} {}", shop, edited).expect(1).out())
                .contains("the changeover from A is forbidden");
    }

    @Test
    void aMachineWithNoRowInTheWorkListsKeepsItsFamily() {
        Samples.write(folder.resolve("shop/machines.csv"), "Stage,Machine\nPaint,Booth\nPack,Packer");
        Samples.write(folder.resolve("shop/setups.csv"), "Stage,From,To,Time\nPaint,black,white,90\nPaint,*,*,10");
        Samples.write(folder.resolve("1.csv"), "Stage,Machine,Job,Family,Start,End\nPaint,Booth,A,black,0,50");
        Path jobs = Samples.write(folder.resolve("shop/jobs.csv"), "Job,Family,Paint,Pack\nP,,0,20");
        replan(jobs.getParent(), "1.csv", "60", "2.csv");

        Samples.write(jobs, "Job,Family,Paint,Pack\nB,White,30,0");

        assertThat(starts(replan(jobs.getParent(), "2.csv", "100", "3.csv"))).containsExactly("B@190");
    }

    @ParameterizedTest
    @CsvSource({
        "finished-order-loses-changeover, changeover from it is not counted",
        "finished-order-forbidden-changeover, changeover from it is not counted",
        "unfinished-order-counts-as-done, to plan all that is listed: A"
    })
    void whatThePlanCannotTellIsAWarning(String name, String warning) {
        Path day = DAYS.resolve(name);
        assertThat(Hfs.run(
                                "solve {} --start {} --now 2027-01-12T06:00 --progress plan " + SEARCH,
                                day.resolve("shop"),
                                day.resolve("plan.csv"))
                        .ok()
                        .err())
                .contains(warning);
    }

    @Test
    void aPairThatTheSetupsLackIsNamedAndTheOthersStillHold() {
        Samples.write(folder.resolve("shop/machines.csv"), "Stage,Machine\nPaint,Booth");
        Samples.write(
                folder.resolve("shop/setups.csv"),
                "Stage,From,To,Time\nPaint,black,white,no\nPaint,white,grey,1\nPaint,grey,white,5");
        Samples.write(folder.resolve("shop/jobs.csv"), "Job,Family,Paint\nB,white,10\nG,grey,10");
        Samples.write(folder.resolve("1.csv"), "Stage,Machine,Job,Family,Start,End\nPaint,Booth,A,black,0,50");

        Exit exit = replan(folder.resolve("shop"), "1.csv", "60", "2.csv");

        assertThat(starts(exit)).containsExactly("G@60", "B@75");
        assertThat(exit.err()).contains("add these pairs: from 'black' to 'grey' on Booth");
    }

    @Test
    void aPlanWithNothingLeftIsValid() {
        Path empty = Samples.RESOURCES.resolve("faults/solvers/verify-refuses-own-empty-plan");
        Samples.write(folder.resolve("plan.json"), Samples.read(empty.resolve("plan.json")));
        assertThat(starts(replan(empty.resolve("shop.json"), "plan.json", "5", "next.json")))
                .isEmpty();
    }
}
