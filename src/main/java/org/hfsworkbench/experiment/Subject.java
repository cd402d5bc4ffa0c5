package org.hfsworkbench.experiment;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;

/** An instance of a comparison, loaded on demand, with a value to compare with in the user's unit. */
@Internal
public record Subject(String name, Supplier<Instance> load, OptionalDouble reference) {}
