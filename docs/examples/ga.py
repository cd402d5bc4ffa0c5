"""A small genetic algorithm on job orders, as an example of a program that joins a comparison.

    python3 ga.py INSTANCE SEED SECONDS OUTPUT

It decodes an order by itself and states the makespan that it believes in, so the workbench can hold its timing against the rules.
"""
import json
import random
import sys
import time

POPULATION = 40
STALL = 200  # generations with no improvement
KNOWN = {
    "shop": {"format", "name", "anticipatory", "simultaneous", "stages", "jobs"},
    "stage": {"name", "machines", "setup", "initialSetup"},
    "job": {"name", "processing", "lag", "release"},
}


def read(path):
    with open(path, encoding="utf-8") as file:
        shop = json.load(file)
    for kind, parts in (("shop", [shop]), ("stage", shop["stages"]), ("job", shop["jobs"])):
        unknown = {key for part in parts for key in part} - KNOWN[kind]
        if unknown:
            sys.exit(f"this example does not know a {kind}'s {', '.join(sorted(unknown))}")
    if not all(isinstance(stage["machines"], int) for stage in shop["stages"]):
        sys.exit("this example knows only identical machines")
    return shop


def decode(shop, order):
    """Each stage takes the jobs as they arrive, on the machine that ends them first."""
    jobs = shop["jobs"]
    done = [job.get("release", 0) for job in jobs]
    lag = [0] * len(jobs)
    operations = []
    for index, stage in enumerate(shop["stages"]):
        free, last = [0] * stage["machines"], [None] * stage["machines"]

        def start(job, machine):
            if last[machine] is None:
                setup = stage["initialSetup"][job] if "initialSetup" in stage else 0
            else:
                setup = stage["setup"][last[machine]][job] if "setup" in stage else 0
            wait = lag[job] if shop.get("simultaneous", True) else lag[job] + setup
            wait = wait if shop.get("anticipatory", True) else max(wait, setup)
            return max(free[machine] + setup, done[job] + wait)

        if index > 0:
            order = sorted(order, key=lambda job: done[job] + lag[job])
        for job in order:
            if jobs[job]["processing"][index] > 0:
                begins, machine = min((start(job, machine), machine) for machine in range(len(free)))
                done[job] = free[machine] = begins + jobs[job]["processing"][index]
                last[machine] = job
                lags = jobs[job].get("lag", [])
                lag[job] = lags[index] if index < len(lags) else 0
                operations.append((job, index, machine, begins, done[job]))
    return max((operation[-1] for operation in operations), default=0), operations


def child(mother, father):
    """Order crossover, and then one job moves."""
    left, right = sorted(random.choices(range(len(mother) + 1), k=2))
    kept = mother[left:right]
    rest = [job for job in father if job not in kept]
    order = rest[:left] + kept + rest[left:]
    moved = order.pop(random.randrange(len(order)))
    order.insert(random.randrange(len(order) + 1), moved)
    return order


def main(instance, seed, seconds, output):
    began = time.monotonic()
    random.seed(int(seed))
    shop = read(instance)
    jobs = range(len(shop["jobs"]))
    population, trace, stalled = [], [], 0
    while stalled < STALL * POPULATION and (not population or time.monotonic() - began < float(seconds)):
        if len(population) < POPULATION:
            order = random.sample(jobs, len(jobs))
        else:
            order = child(*(min(random.sample(population, 2))[1] for _ in range(2)))
        member = (decode(shop, order)[0], order)
        stalled += 1
        if not population or member[0] < population[0][0]:
            trace.append({"seconds": time.monotonic() - began, "makespan": member[0]})
            stalled = 0
        if member not in population:
            population = sorted(population + [member])[:POPULATION]
    makespan, operations = decode(shop, population[0][1])
    rows = [
        {"job": shop["jobs"][job]["name"], "stage": shop["stages"][stage]["name"], "machine": machine + 1, "start": start, "end": end}
        for job, stage, machine, start, end in operations
    ]
    with open(output, "w", encoding="utf-8") as file:
        json.dump({"makespan": makespan, "operations": rows, "trace": trace}, file)


if __name__ == "__main__":
    main(*sys.argv[1:])
