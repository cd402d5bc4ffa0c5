package org.hfsworkbench.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Multiplies every property's number of cases by {@code -Dhfs.tries}. jqwik finds it as a service. */
public final class MoreTries implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        double factor = Double.parseDouble(System.getProperty("hfs.tries", "1"));
        context.attributes().tries().ifPresent(tries -> context.attributes().setTries((int) Math.ceil(factor * tries)));
        return property.execute();
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
