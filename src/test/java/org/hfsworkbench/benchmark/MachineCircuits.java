package org.hfsworkbench.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Penalty;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Solver;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.timing.Sequences;

/** The baseline that a researcher would write: optional intervals and a circuit for each machine, with no warm start. */
public final class MachineCircuits implements Solver {
    @Override
    public Result solve(Instance instance, Budget budget, long seed) {
        Run run = Run.begin(instance, budget, seed);
        Loader.loadNativeLibraries();
        Model model = new Model(instance);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(budget.threads())
                .setMaxTimeInSeconds(run.secondsLeft())
                .setCatchSigintSignal(false);
        CpSolverStatus status = solver.solve(model.sat);
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            run.offer(Sequences.of(
                    instance,
                    new Schedule(
                            instance.scale(),
                            model.choices.stream()
                                    .filter(choice -> solver.booleanValue(choice.chosen()))
                                    .map(choice -> new Operation(
                                            choice.job(),
                                            choice.stage(),
                                            choice.machine(),
                                            solver.value(choice.start()),
                                            0))
                                    .toList())));
            run.raiseBound(Math.round(solver.bestObjectiveBound()));
        }
        return run.finish();
    }

    private record Choice(int job, int stage, int machine, BoolVar chosen, IntVar start) {}

    private static final class Model {
        private final CpModel sat = new CpModel();
        private final List<Choice> choices = new ArrayList<>();
        private final LinearExpr[] done;

        Model(Instance instance) {
            long horizon = Samples.makespan(
                            Workbench.solver("sptch").solve(instance.withObjective("makespan"), Budget.defaults(), 1))
                    * 10;
            done = Arrays.stream(instance.releases())
                    .mapToObj(LinearExpr::constant)
                    .toArray(LinearExpr[]::new);
            for (int index = 0; index < instance.stageCount(); index++) {
                addStage(instance.stage(index), index, horizon);
            }
            IntVar makespan = sat.newIntVar(0, horizon, "");
            Arrays.stream(instance.jobsWithWork()).forEach(job -> sat.addGreaterOrEqual(makespan, done[job]));
            sat.minimize(instance.goals().isMakespan() ? makespan : weightedSum(instance, horizon));
        }

        /** The tardiness or the flow time. */
        private LinearArgument weightedSum(Instance instance, long horizon) {
            if (!Set.of("tardiness", "flow-time").contains(instance.objective())) {
                throw new IllegalArgumentException("the baseline has no " + instance.objective());
            }
            List<Penalty> penalties =
                    instance.goals().goals().findFirst().orElseThrow().penalties(instance);
            LinearExprBuilder sum = LinearExpr.newBuilder();
            for (int job : instance.jobsWithWork()) {
                IntVar past = sat.newIntVar(
                        0, horizon - Math.min(0, penalties.get(job).after()), "");
                sat.addGreaterOrEqual(
                        LinearExpr.affine(past, 1, penalties.get(job).after()), done[job]);
                sum.addTerm(past, penalties.get(job).perTick());
            }
            return sum;
        }

        private void addStage(Stage stage, int index, long horizon) {
            List<Choice> here = new ArrayList<>();
            Map<Integer, LinearExpr> ends = new HashMap<>();
            for (int job : stage.visitors()) {
                IntVar start = sat.newIntVar(0, horizon, "");
                List<Choice> own = IntStream.range(0, stage.machineCount())
                        .filter(machine -> stage.mayRun(job, machine))
                        .mapToObj(machine -> new Choice(job, index, machine, sat.newBoolVar(""), start))
                        .toList();
                sat.addExactlyOne(own.stream().<Literal>map(Choice::chosen).toList());
                sat.addGreaterOrEqual(
                        start, LinearExpr.newBuilder().add(done[job]).add(stage.lagBefore(job)));
                LinearExprBuilder end = LinearExpr.newBuilder().add(start).add(stage.leastProcessing(job));
                own.forEach(choice -> end.addTerm(
                        choice.chosen(), stage.processing(job, choice.machine()) - stage.leastProcessing(job)));
                ends.put(job, end.build());
                here.addAll(own);
            }
            here.stream()
                    .collect(Collectors.groupingBy(Choice::machine))
                    .forEach((machine, onMachine) -> addMachine(stage, machine, onMachine));
            ends.forEach((job, end) -> done[job] = end);
            choices.addAll(here);
        }

        private void addMachine(Stage stage, int machine, List<Choice> jobs) {
            sat.addNoOverlap(jobs.stream()
                    .map(job -> sat.newOptionalFixedSizeIntervalVar(
                            job.start(), stage.processing(job.job(), machine), job.chosen(), ""))
                    .toList());
            CircuitConstraint circuit = sat.addCircuit();
            circuit.addArc(0, 0, sat.newBoolVar(""));
            for (int to = 1; to <= jobs.size(); to++) {
                Choice job = jobs.get(to - 1);
                circuit.addArc(to, to, job.chosen().not());
                circuit.addArc(to, 0, sat.newBoolVar(""));
                circuit.addArc(
                        0, to, follows(stage, stage.origin(machine), LinearExpr.constant(stage.ready(machine)), job));
                for (int from = 1; from <= jobs.size(); from++) {
                    Choice before = jobs.get(from - 1);
                    if (from != to) {
                        circuit.addArc(
                                from,
                                to,
                                follows(
                                        stage,
                                        before.job(),
                                        LinearExpr.affine(before.start(), 1, stage.processing(before.job(), machine)),
                                        job));
                    }
                }
            }
        }

        private BoolVar follows(Stage stage, int from, LinearExpr free, Choice job) {
            BoolVar arc = sat.newBoolVar("");
            sat.addGreaterOrEqual(job.start(), LinearExpr.newBuilder().add(free).add(stage.setup(from, job.job())))
                    .onlyEnforceIf(arc);
            int wait = StartRule.wait(stage, from, job.job());
            if (wait > stage.lagBefore(job.job())) {
                sat.addGreaterOrEqual(
                                job.start(),
                                LinearExpr.newBuilder().add(done[job.job()]).add(wait))
                        .onlyEnforceIf(arc);
            }
            return arc;
        }
    }
}
