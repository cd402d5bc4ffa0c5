package org.hfsworkbench.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Interruptions;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.testing.PlantEnumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyPlants;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Test;

class AmendedTest {
    private static Instance draw(long seed) {
        return seed % 2 == 0 ? TinyPlants.draw(seed) : TinyShops.withDueDates(seed, 5);
    }

    @Property(tries = 150, seed = "61")
    void anOrderThatIsAddedIsLikeItsModelAndCancellingItLeavesTheShopAsItWas(@ForAll long seed) {
        Instance shop = draw(seed).withObjective("flow-time");
        int like = Math.floorMod(seed, shop.jobCount());
        Assume.that(shop.hasWork(like)
                && shop.stages().stream()
                        .allMatch(stage -> stage.changeovers().isEmpty()
                                || shop.family(like).isPresent()));
        Instance more = Amended.withOrder(
                shop,
                new Amended.Order(
                        "rush",
                        like,
                        shop.stages().stream()
                                .map(stage -> shop.scale()
                                        .toUnits(stage.usualProcessing(like))
                                        .doubleValue())
                                .toList(),
                        0,
                        OptionalDouble.of(9),
                        4,
                        false));
        int rush = shop.jobCount();
        for (Stage stage : more.stages()) {
            IntStream.range(0, stage.machineCount())
                    .forEach(machine -> assertThat(List.of(
                                    stage.processing(rush, machine),
                                    stage.setup(machine, stage.origin(machine), rush),
                                    stage.lagAfter(rush)))
                            .containsExactly(
                                    stage.processing(like, machine),
                                    stage.setup(machine, stage.origin(machine), like),
                                    stage.lagAfter(like)));
        }
        assertThat(Fingerprint.of(Amended.withoutOrder(more, rush))).isEqualTo(Fingerprint.of(shop));
    }

    /** Enumeration has the earliest timing of every choice of sequences that keeps the rules. */
    @Property(tries = 25, seed = "62")
    void aMoveGivesTheEarliestTimingOfItsSequencesOrIsRefusedIfTheyHaveNone(@ForAll long seed) {
        Instance shop = TinyPlants.draw(seed);
        Map<List<List<Integer>>, Schedule> valid = PlantEnumeration.schedules(shop).stream()
                .collect(Collectors.toMap(schedule -> sequences(shop, schedule), schedule -> schedule));
        valid.values().stream()
                .limit(4)
                .forEach(plan -> plan.operations()
                        .forEach(moved -> plan.operations().stream()
                                .filter(other -> other.stage() == moved.stage() && !other.equals(moved))
                                .forEach(next -> {
                                    List<List<Integer>> wanted = sequences(shop, plan);
                                    wanted.get(2 * moved.stage() + moved.machine())
                                            .remove((Integer) moved.job());
                                    List<Integer> target = wanted.get(2 * moved.stage() + next.machine());
                                    target.add(target.indexOf(next.job()), moved.job());
                                    Relocation move = new Relocation(
                                            shop.routes().operationAt(moved.stage(), moved.job()),
                                            moved.stage(),
                                            next.machine(),
                                            shop.routes().operationAt(next.stage(), next.job()),
                                            false);
                                    if (valid.containsKey(wanted)) {
                                        assertThat(move.applyTo(shop, plan).operations())
                                                .isEqualTo(valid.get(wanted).operations());
                                    } else {
                                        assertThatThrownBy(() -> move.applyTo(shop, plan))
                                                .isInstanceOf(InputException.class);
                                    }
                                })));
    }

    /** Two to a stage. */
    private static List<List<Integer>> sequences(Instance shop, Schedule schedule) {
        return IntStream.range(0, 2 * shop.stageCount())
                .<List<Integer>>mapToObj(slot -> schedule.operations().stream()
                        .filter(each -> 2 * each.stage() + each.machine() == slot)
                        .map(Operation::job)
                        .collect(Collectors.toCollection(ArrayList::new)))
                .toList();
    }

    @Test
    void workThatCannotPauseIsDoneAgainAfterABreakdown() {
        InstanceBuilder kiln = Instance.builder("kiln");
        kiln.stage("Fire", 1).pausable(false);
        kiln.job("A", 10);
        Instance shop = kiln.build();
        Schedule plan = new Schedule(shop.scale(), List.of(new Operation(0, 0, 0, 0, 10)));
        Instance down = Amended.withDowntime(shop, 0, 0, 4, 7);
        Instance next = Interruptions.of(Replanning.of(shop, plan).withNow(4).holdIn(shop), plan, down)
                .plan()
                .applyTo(down);
        assertThat(Workbench.solver("ga")
                        .solve(next, Samples.evaluations(10), 1)
                        .schedule()
                        .orElseThrow()
                        .operations())
                .containsExactly(new Operation(0, 0, 0, 7, 17));
    }
}
