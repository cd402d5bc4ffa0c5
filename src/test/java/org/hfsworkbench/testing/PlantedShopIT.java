package org.hfsworkbench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlantedShopIT {
    @Property(tries = 60, seed = "71")
    void theKnownScheduleIsValidAndSoNoProofDeniesIt(@ForAll long seed, @ForAll PlantedShop.Kind kind) {
        PlantedShop planted = PlantedShop.draw(kind, 20 + Math.floorMod(seed, 181), seed);

        assertThat(Checker.violations(planted.shop(), planted.known())).isEmpty();
        Result result = Workbench.solver("ga")
                .solve(planted.shop(), Samples.evaluations(1).withStart(planted.known()), 1);
        assertThat(Samples.makespan(result)).isLessThanOrEqualTo(planted.known().makespan());
    }

    @ParameterizedTest
    @EnumSource(PlantedShop.Kind.class)
    void takingTheJobsAsTheyComeBreaksTheRules(PlantedShop.Kind kind) {
        Instance shop = PlantedShop.draw(kind, 60, 1).shop();
        Sequences asTheyCome = Sequences.inOrder(shop, shop.jobsWithWork());
        for (int stage = 0; stage < shop.stageCount(); stage++) {
            int machines = shop.stage(stage).machineCount();
            Arrays.setAll(asTheyCome.machines(stage), job -> job % machines);
        }

        assertThat(Checker.violations(shop, asTheyCome.toSchedule())).hasSizeGreaterThan(3);
    }
}
