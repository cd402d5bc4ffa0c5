package org.hfsworkbench.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;

/**
 * Puts a rush order into a running plan of 200 orders, in shops of several kinds: {@code RushOrder [SECONDS]}. The rush order is
 * the generated shop's last job, so the plan is made without it.
 */
public final class RushOrder {
    private static final int ORDERS = 200;
    private static final List<Integer> MACHINES = List.of(2, 3, 2, 4, 2);

    private RushOrder() {}

    /** The rush order must end by {@code deadline}, or else is only due then. */
    private static Instance shop(String kind, int orders, double rushEnds, boolean deadline) {
        Random random = new Random(kind.length());
        InstanceBuilder shop = Instance.builder(kind).objective("tardiness");
        if (kind.equals("shifts")) {
            shop.closed(960, 1440, 1440);
        }
        for (int index = 0; index < MACHINES.size(); index++) {
            StageBuilder stage = shop.stage("S" + index, MACHINES.get(index)).blocking(kind.equals("blocking"));
            IntStream.range(0, 8).forEach(family -> stage.familySetup("F" + family, "*", 5 + random.nextInt(20)));
        }
        for (int job = 0; job < orders; job++) {
            JobBuilder order = shop.job(
                            "J" + job,
                            MACHINES.stream()
                                    .mapToDouble(count -> count * (10 + random.nextInt(30)))
                                    .toArray())
                    .family("F" + random.nextInt(8));
            order.due(
                            job < ORDERS
                                    ? Math.rint((kind.equals("shifts") ? 1.5 : kind.equals("slack") ? 1.15 : 1)
                                            * (600 + random.nextInt(5400)))
                                    : rushEnds)
                    .weight(job < ORDERS ? 1 : 10);
            if (kind.equals("maximum lags")) {
                order.maxLag(120, 120, 120, 120);
            }
            if (job == ORDERS && deadline) {
                order.deadline(rushEnds);
            }
        }
        return shop.build();
    }

    public static void main(String[] args) {
        Budget budget = Budget.seconds(args.length > 0 ? Double.parseDouble(args[0]) : 2)
                .withThreads(2);
        Solver auto = Workbench.solver("auto");
        for (String kind : List.of("slack", "plain", "shifts", "maximum lags", "blocking")) {
            Instance before = shop(kind, ORDERS, 0, false);
            Result first = auto.solve(
                    before, Budget.defaults().withThreads(2).withSeconds(60).withMaxEvaluations(400_000), 1);
            Replanning plan = Replanning.of(before, first.schedule().orElseThrow())
                    .withNow(1500)
                    .withFreeze(60);
            System.out.printf(Locale.ROOT, "%s: tardiness %s before%n", kind, first.value());
            for (String objective : List.of("changes,tardiness", "tardiness+100*changes", "tardiness")) {
                Instance shop = plan.applyTo(shop(kind, ORDERS + 1, 2200, objective.startsWith("changes"))
                        .withObjective(objective));
                Result result = auto.solve(shop, budget, 1);
                System.out.printf(
                        Locale.ROOT,
                        "  %-22s %s changes, tardiness %s, %.2f s%n",
                        objective,
                        result.measures().get("changes"),
                        result.measures().get("tardiness"),
                        (double) result.elapsed().toMillis() / 1000);
            }
        }
    }
}
