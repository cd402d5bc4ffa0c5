package org.hfsworkbench.search.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Sequences;
import org.hfsworkbench.timing.Solution;
import org.hfsworkbench.timing.Timer;

@Tag("slow")
class ExactMovesTest {
    /** RulesTest holds the timing of a whole solution against enumeration. */
    @Property(tries = 250, seed = "81")
    void everyTrialHasTheTimesOfAFreshTimingAndPassesTheCheckerIfItCountsAsValid(@ForAll long seed) {
        (Math.floorMod(seed >> 12, 4) == 0 ? MixedShops.withResources(seed) : MixedShops.draw(seed)).ifPresent(run -> {
            OperationGraph graph = new OperationGraph(run.instance(), 100);
            Timer timer = Timer.of(graph, true);
            JobMoves jobs = new JobMoves(graph, timer.list);
            OperationMoves operations = new OperationMoves(graph, timer);
            Rng random = new Rng(seed);
            Solution first = MixedShops.shuffled(graph, random);
            timer.load(first.order(), first.machine());
            timer.load(timer.list.order, timer.list.machine);
            List<MoveKind> kinds = MoveKind.usable(MoveKind.ALL, graph);
            ResourceMoves resources = new ResourceMoves(graph, timer.list);
            for (int trial = 0; trial < 4 * kinds.size(); trial++) {
                kinds.get(trial % kinds.size())
                        .make(random.nextInt(graph.operations), graph, jobs, operations, resources, random);
                timer.list.apply();
                if (timer.list.end() > 0) {
                    // A push for a machine that is not chosen after all may stay, until the solution is timed afresh.
                    boolean isEarliest = !graph.pushesBack
                            || Arrays.stream(timer.list.machine).noneMatch(machine -> machine == Timer.ANY);
                    timer.begin(false);
                    timer.finish();
                    check(graph, timer, isEarliest);
                    if (!isEarliest) {
                        timer.load(timer.list.order, timer.list.machine);
                    } else if (random.nextInt(2) == 0 && timer.isSettled()) {
                        timer.keep();
                    } else {
                        timer.undo();
                    }
                }
            }
        });
    }

    private static void check(OperationGraph graph, Timer timer, boolean isEarliest) {
        Instance left = graph.instance;
        List<Integer> order = Arrays.stream(timer.list.order).boxed().toList();
        assertThat(order).doesNotHaveDuplicates();
        assertThat(order).allMatch(each -> order.indexOf(graph.predecessor[each]) < order.indexOf(each));
        assertThat(order).allMatch(each -> graph.time(each, timer.list.machine[each]) > 0);
        Sequences sequences = Solution.write(graph, timer.list.order, timer.list.machine, new Sequences(left));
        assertThat(timer.setupTime()).isEqualTo(sequences.setupTime());
        left.rules().remainder().ifPresent(plan -> assertThat(timer.changes()).isEqualTo(sequences.changes()));
        if (graph.requirements.any && !isEarliest) {
            // A push that has gone too far leaves a gap on a resource, so the others may be earlier or later than
            // afresh.
            return;
        }
        if (left.rules().breach(timer.completions(), timer.faults()) == 0) {
            long[] fresh = sequences.completions();
            assertThat(IntStream.range(0, fresh.length))
                    .allMatch(job -> timer.completions()[job] == fresh[job]
                            || (!isEarliest && timer.completions()[job] > fresh[job]));
            assertThat(Checker.violations(left.whole(), left.whole(sequences.toSchedule())))
                    .isEmpty();
        } else if (timer.isSettled() && isEarliest) {
            assertThat(Checker.violations(left.whole(), left.whole(sequences.toSchedule())))
                    .isNotEmpty();
        }
    }
}
