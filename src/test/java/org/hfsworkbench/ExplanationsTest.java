package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;

/** The reasons why there is no schedule name what the user has to change. */
class ExplanationsTest {
    private static final Path FAULTS = Samples.RESOURCES.resolve("faults");

    private static String reasons(String name, String options) {
        Path fault = FAULTS.resolve("solvers").resolve(name);
        return Hfs.run("solve {} --start {} --json " + options, fault.resolve("shop.json"), fault.resolve("plan.json"))
                .expect(1)
                .json()
                .get("reasons")
                .toString();
    }

    @Test
    void aBanFromRunningWorkIsNoBanOnBeginning() {
        assertThat(reasons("explanation-names-wrong-ban", "--now 2"))
                .contains("the deadline of B", "the ban on changing from A to B")
                .doesNotContain("beginning");
    }

    @Test
    void pinsAreNamedWithTheBanBetweenThem() {
        assertThat(reasons("explanation-omits-pins", ""))
                .contains("the pin of A on M1 at 0", "the pin of B on M1 at 5", "the ban on changing from A to B")
                .doesNotContain("from B to A");
    }

    private static List<String> reasons(Instance shop) {
        return Workbench.solver("auto").solve(shop, Samples.evaluations(100), 1).reasons();
    }

    @Test
    void aMachinesFamilyIsNamedWhereItBarsAnOrder() {
        InstanceBuilder shop = Instance.builder("paint");
        shop.stage("Paint", 1)
                .machineName(0, "Booth")
                .machineFamily(0, "black")
                .familySetup("black", "white", StageBuilder.FORBIDDEN)
                .familySetup("*", "*", 1);
        shop.job("W", 5).family("white").deadline(8);
        assertThat(reasons(shop.build())).singleElement().asString().contains("Booth is set up for black");
        shop.job("G", 5).family("grey");
        assertThat(reasons(shop.build())).singleElement().asString().contains("from black to white on Booth");
    }

    @Test
    void aPinThatMakesAnOrderMissItsDeadlineIsNamed() {
        InstanceBuilder builder = Instance.builder("saw");
        builder.stage("Cut", 1);
        builder.job("A", 5).deadline(8);
        Instance shop = builder.build();
        Replanning plan = Replanning.of(shop, new Schedule(shop.scale(), List.of(new Operation(0, 0, 0, 6, 11))));

        assertThat(reasons(plan.withPin("A", "Cut").applyTo(shop)))
                .singleElement()
                .asString()
                .contains("A is pinned on Cut M1 at 6");
    }

    @Test
    void theClosedMinuteThatNoWorkFitsAcrossIsNamed() {
        assertThat(Hfs.run("solve {}", FAULTS.resolve("tables/shift-to-2359"))
                        .expect(1)
                        .out())
                .contains("after at most 1439, Oven is closed from 2027-01-12 23:59 to 2027-01-13 00:00");
    }
}
