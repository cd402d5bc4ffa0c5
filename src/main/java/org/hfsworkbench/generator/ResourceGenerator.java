package org.hfsworkbench.generator;

import java.util.stream.IntStream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.StageBuilder;

/**
 * Adds shared resources to a {@link Generator}'s shop. As there, a seed must give the same ones in every release. A count
 * of 0 leaves that kind out.
 *
 * @param operators every operation needs one, except at an unlimited stage
 * @param setters every setup needs one
 * @param tools each is mounted and there once, and every job needs one of them; the jobs of a family need the same
 */
@Internal
public record ResourceGenerator(int operators, int setters, int tools) {
    public static final ResourceGenerator NONE = new ResourceGenerator(0, 0, 0);

    private static final String OPERATOR = "Operator";
    private static final String SETTER = "Setter";

    public ResourceGenerator {
        if (operators < 0 || setters < 0 || tools < 0) {
            throw new InputException("the numbers of operators, setters and tools must be 0 or more");
        }
    }

    void addTo(InstanceBuilder shop) {
        if (operators > 0) {
            shop.resource(OPERATOR, operators);
        }
        if (setters > 0) {
            shop.resource(SETTER, setters);
        }
        IntStream.range(0, tools)
                .forEach(tool -> shop.resource(toolName(tool), 1).mounted(true));
    }

    void addTo(StageBuilder stage) {
        if (operators > 0) {
            stage.needs(OPERATOR, 1);
        }
        if (setters > 0) {
            stage.setupNeeds(SETTER, 1);
        }
    }

    /** {@code kind} is the number of the job's family, or else its own. */
    void addTo(JobBuilder job, int kind) {
        if (tools > 0) {
            job.needs(toolName(kind % tools), 1);
        }
    }

    private static String toolName(int tool) {
        return "Tool " + (tool + 1);
    }
}
