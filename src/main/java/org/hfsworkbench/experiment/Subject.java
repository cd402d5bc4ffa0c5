package org.hfsworkbench.experiment;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import java.util.OptionalDouble;
import java.util.function.Supplier;
/** An instance of a comparison, loaded on demand, with a makespan to compare with in the user's unit. */
@Internal
public record Subject(String name, Supplier<Instance> load, OptionalDouble reference) {}
