package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Due dates and goals through the commands. The values are those of the cases' enumeration. */
class GoalCommandsTest {
    private static final Path SHOP = Samples.GOAL_CASES.resolve("goals1.json");

    @TempDir
    Path folder;

    @Test
    void aResultHasItsGoalAndAllMeasures() {
        JsonNode result = Hfs.run("solve {} --objective tardiness,setup-time --json", SHOP)
                .ok()
                .json();
        assertThat(Stream.of("format", "status", "objective", "value", "valueBound")
                        .map(key -> result.get(key).toString()))
                .containsExactly("2", "\"optimal\"", "\"tardiness,setup-time\"", "[123,46]", "123");
        assertThat(result.get("measures").fieldNames())
                .toIterable()
                .containsExactly("makespan", "tardiness", "lateJobs", "maxTardiness", "flowTime", "setupTime");
    }

    @Test
    void withNoGoalItIsTheMakespanAndTheSummaryNamesTheFlag() {
        assertThat(Hfs.run("solve {}", SHOP).ok().out())
                .contains("makespan     64", "late orders", "--objective tardiness", "late by");
        assertThat(Hfs.run("solve {} --json", SHOP).ok().json().get("format").asInt())
                .isEqualTo(1);
    }

    @Test
    void verifyTakesTheResultsGoalAndRefusesAFalseValue() {
        Path result = folder.resolve("result.json");
        Hfs.run("solve {} --objective tardiness --out {}", SHOP, result).ok();
        Exit valid = Hfs.run("verify {} {}", SHOP, result).ok();
        assertThat(valid.out()).contains("tardiness 123");
        assertThat(valid.err()).isEmpty();
        Samples.write(result, Samples.read(result).replace("[123]", "[100]"));
        assertThat(Hfs.run("verify {} {}", SHOP, result).expect(1).out())
                .contains("states 100 for the value of tardiness");
    }

    @Test
    void workListsAndChartsShowTheLateOrders() {
        Path jobs = Samples.write(folder.resolve("jobs.csv"), "Job,Mix,Due\nA,10,4\nB,5,60\n");
        Path plan = folder.resolve("plan.csv");
        Hfs.run(
                        "solve {} --machines 1 --objective tardiness --begin 2027-01-04T06:00 --out {} --gantt {}",
                        jobs,
                        plan,
                        folder.resolve("plan.svg"))
                .ok();
        assertThat(Samples.read(plan)).contains("Due,Late by").containsPattern("A,.*06:04(:00)?,6");
        assertThat(Samples.read(folder.resolve("plan-summary.csv"))).contains("Late order", "tardiness,6");
        assertThat(Samples.read(folder.resolve("plan.svg"))).contains(">+6<", "1 of 2 orders late");
        assertThat(Hfs.run("verify {} {} --machines 1", jobs, plan).ok().complaints())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.json", "shop.xlsx", "tables"})
    void convertKeepsDueDatesWeightsAndTheGoal(String name) {
        Hfs.run("convert {} --objective 2*tardiness+late-jobs,makespan --out {}", SHOP, folder.resolve(name))
                .ok();
        assertThat(Fingerprint.of(Workbench.read(folder.resolve(name))))
                .isEqualTo(Fingerprint.of(Workbench.read(SHOP).withObjective("2*tardiness+late-jobs,makespan")));
    }

    @ParameterizedTest
    @CsvSource({"soon, 1, tardiness, flow-time", "4, 2.5, flow-time, max-tardiness", "4, high, late-jobs, makespan"})
    void anUnreadableColumnIsAnErrorOnlyForAGoalThatNeedsIt(String due, String weight, String needs, String spares) {
        Path jobs = Samples.write(
                folder.resolve("jobs.csv"), "Job,Mix,Due,Weight\nA,10,9,1\nB,5," + due + "," + weight + "\n");
        assertThat(Hfs.run("solve {} --machines 1 --objective {}", jobs, spares)
                        .ok()
                        .err())
                .contains("ignored the column");
        assertThat(Hfs.run("solve {} --machines 1 --objective {}", jobs, needs)
                        .expect(2)
                        .err())
                .contains("needs a column that cannot be read", "row 3");
    }

    @Test
    void aStageMayStillBeCalledWeight() {
        Samples.write(folder.resolve("machines.csv"), "Stage,Machine\nWeight,Scale\n");
        Samples.write(folder.resolve("jobs.csv"), "Job,Weight,Due on\nA,7,3\n");
        assertThat(Hfs.run("solve {} --objective flow-time --json", folder)
                        .ok()
                        .json()
                        .get("value"))
                .hasToString("[7]");
    }

    @Test
    void paretoWritesAFrontWhosePointsVerify() {
        Samples.write(folder.resolve("point-9.json"), "{}");
        assertThat(Hfs.run("pareto {} --objectives makespan,tardiness --out {}", SHOP, folder)
                        .ok()
                        .out())
                .contains("exact front of 2 points");
        assertThat(Samples.read(folder.resolve("front.csv"))
                        .replace("\uFEFF", "")
                        .lines())
                .containsExactly("makespan,tardiness,result", "64,156,point-1.json", "71,123,point-2.json");
        assertThat(Hfs.run("verify {} {}", SHOP, folder.resolve("point-2.json"))
                        .ok()
                        .out())
                .contains("makespan 71", "tardiness 123");
        assertThat(folder.resolve("point-9.json")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "makespan,tardiness | needs due dates",
                "makespan | two different goals",
                "makespan,makespan | two different goals"
            })
    void paretoRefusesWhatHasNoFront(String goals, String complaint) {
        assertThat(Hfs.run("pareto {} --objectives {} --out {}", Samples.EXAMPLE, goals, folder)
                        .expect(2)
                        .err())
                .contains(complaint);
    }

    /** The optimum of goals2 is 0, and any other tardiness is all there is to save. */
    @Test
    void aComparisonsDeviationHoldsWhereTheBestIsZero() {
        Path shop = Samples.GOAL_CASES.resolve("goals2.json");
        Instance instance = Workbench.read(shop);
        List<Operation> delayed = new Sequences(instance)
                .toSchedule().operations().stream()
                        .map(step -> new Operation(
                                step.job(), step.stage(), step.machine(), step.start() + 500, step.end() + 500))
                        .toList();
        Samples.write(folder.resolve("mine/.keep"), "");
        Workbench.writeResult(
                instance,
                Result.of(instance, new Schedule(instance.scale(), delayed), Duration.ZERO),
                "mine",
                1,
                folder.resolve("mine/goals2.json"));
        Path out = folder.resolve("out");
        Hfs.run(
                        "compare {} --objective tardiness --solvers auto --results {} --out {}",
                        shop,
                        folder.resolve("mine"),
                        out)
                .ok();
        assertThat(Samples.read(out.resolve("rpd.csv"))).contains("auto,0.00,0.00", "mine,100.00,100.00");
        assertThat(Samples.read(out.resolve("runs.csv"))).contains("run,tardiness,", "goals2,auto,1,0,0,");
        assertThat(Hfs.run("compare {} --objective flow-time --solvers auto --out {}", shop, out)
                        .expect(2)
                        .err())
                .contains("other settings");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Objective,flow-time,makespan",
                "Setting,Value,Note\nobjective,\"flow-time,makespan\",checked",
                "Value;Setting\nflow-time, makespan;Objective"
            })
    void theSettingsTableHoldsTheObjective(String settings) {
        Samples.write(folder.resolve("jobs.csv"), "Job,Cut\nA,3\nB,2\n");
        Samples.write(folder.resolve("settings.csv"), settings);
        assertThat(Workbench.read(withOneMachine()).objective()).isEqualTo("flow-time,makespan");
    }

    private Path withOneMachine() {
        Samples.write(folder.resolve("machines.csv"), "Stage,Machine\nCut,Saw\n");
        return folder;
    }

    @Test
    void generateAddsDueDatesToTheSameShop() {
        JsonNode plain = Hfs.run("generate --jobs 6").ok().json();
        JsonNode due = Hfs.run("generate --jobs 6 --due --weight 2..5 --objective late-jobs")
                .ok()
                .json();
        assertThat(due.get("stages")).isEqualTo(plain.get("stages"));
        assertThat(due.get("jobs"))
                .allMatch(job -> job.get("due").asInt() > 0 && job.get("weight").asInt() >= 2);
        assertThat(List.of(plain.get("format").asInt(), due.get("format").asInt()))
                .containsExactly(1, 2);
    }
}
