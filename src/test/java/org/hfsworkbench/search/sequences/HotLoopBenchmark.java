package org.hfsworkbench.search.sequences;

import java.util.Collections;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.heuristic.PriorityRule;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Decoding and move pricing on 100 jobs and 8 stages. With {@code -prof gc}, JMH also shows what they allocate. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class HotLoopBenchmark {
    private static final int JOBS = 100;
    private static final int STAGES = 8;

    @Param({"2", "10"})
    public int machines;

    private final Rng random = new Rng(1);
    private Dispatcher dispatcher;
    private final Acceptance acceptance = new Acceptance();
    private Sweep sweep;
    private Reinsertion reinsertion;
    private int[] order;

    @Setup
    public void prepare() {
        Instance instance =
                Generator.table6(JOBS, Collections.nCopies(STAGES, machines), 0).draw("shop", 1);
        order = instance.jobsWithWork();
        dispatcher = new Dispatcher(instance);
        Paths paths = new Paths(instance);
        paths.load(PriorityRule.JOHNSON.sequences(instance), 10);
        acceptance.setTemperature(0.05);
        sweep = new Sweep(paths);
        reinsertion = new Reinsertion(paths);
        reinsertion.rewind();
    }

    /** A new order each time, so that the processor cannot learn the branches. */
    @Benchmark
    public long decodeOrder() {
        random.shuffle(order);
        return dispatcher.dispatch(order, Dispatcher.Rule.BY_ARRIVAL);
    }

    /** Whole sweeps halfway through the cooling, so the figure includes the passes between moves and the accepted moves. */
    @Benchmark
    @OperationsPerInvocation(JOBS * STAGES * Sweep.MOVES_PER_OPERATION)
    public long tryMove() {
        return sweep.run(acceptance, random);
    }

    @Benchmark
    public boolean reinsertRoutes() {
        return reinsertion.attempt(acceptance.rise(random), random);
    }
}
