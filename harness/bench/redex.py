"""PLT Redex and soundcheck in turn, on one core: time to a counterexample, then programs a second.

`derived` has both tools derive their generators from the rules. `built-in` sets Redex against our hand-written languages.
"""
import argparse
import tempfile
from statistics import geometric_mean, mean

from measure import HERE, LANGUAGES, header, measure, row, soundcheck
from seeded_bugs import EXAMPLES, bugs

MODELS = {"lists": "stlc+lists/stlc-", "subst": "stlc-subst/stlc-sub-", "poly": "poly-stlc/poly-stlc-"}
MUTANTS = [f"lists-{n}" for n in range(1, 10)] + [f"subst-{n}" for n in range(1, 6)]
# For each definition, Redex's model of it, and a size at which its programs average a little over 20 nodes.
DEFINITIONS = {"stlc-lists": ("lists", 24), "poly-stlc": ("poly", 13)}


def redex(*arguments):
    return measure("racket", HERE / "redex.rkt", *arguments).answer


def atoms(program):
    return len(program.replace("(", " ").replace(")", " ").split())


def hunt_mutant(name, seed):
    found, = soundcheck("mutate", "stlc", "--with", name, "--seed", seed, "--jobs", 1, "--edits", 0).answer["results"]
    return found["seconds"], found["counterexample"]["program"]


def hunt_bug(name, seed):
    with tempfile.TemporaryDirectory() as folder:
        language = next(bug for bug in bugs() if bug.name == name).write(folder)
        # A search goes on past its first counterexample, so it is made longer only until it has one.
        for count in (10, 100, 1_000, 100_000):
            found, = soundcheck("test", language, "--seed", seed, "--count", count, "--jobs", 1, statuses=(0, 1, 2)).answer["results"]
            if found["counterexamples"]:
                return found["seconds_to_first"], found["counterexamples"][0]["program"]
    raise SystemExit(f"{name} survived with seed {seed}")


def hunts(names, hunt):
    header("bug", "Redex's best", "found", "Redex, ms", "soundcheck, ms", "slowest, ms", "ratio", "most atoms")
    ratios = []
    for name in names:
        model, number = name.split("-")
        theirs = redex("hunt", "redex/benchmark/models/" + MODELS[model] + number, options.seeds, options.budget)
        seconds, programs = zip(*(hunt(name, seed + 1) for seed in range(options.seeds)))
        ratios.append((theirs["seconds"] / mean(seconds), theirs["found"]))
        found = "not in screening" if theirs["generator"] == "none" else f"{theirs['found']}/{options.seeds}"
        row(name, theirs["generator"], found, f"{theirs['seconds'] * 1000:,.1f}", f"{mean(seconds) * 1000:.3f}",
            f"{max(seconds) * 1000:.2f}", f"{ratios[-1][0]:,.1f}", max(map(atoms, programs)))
    header("over the bugs that Redex finds", "bugs", "geometric mean of the ratios", "least")
    for title, least in (("on every seed", options.seeds), ("on some seed", 1), ("or not", 0)):
        counted = [ratio for ratio, seeds in ratios if seeds >= least]
        if counted:
            row(title, len(counted), f"{geometric_mean(counted):,.0f}", f"{min(counted):,.1f}")


def rates(races):
    """Each race has a name, Redex's model, and our arguments."""
    theirs = {model: redex("rate", MODELS[model].split("/")[0], options.budget) for model in {race[1] for race in races}}
    header("language", "programs a second", "Redex's typed-mod", "ratio", "mean nodes", "mean steps")
    for name, model, arguments in races:
        cost = soundcheck("test", *arguments, "--no-corpus", "--seed", 1, "--time", options.budget, "--jobs", 1)
        result, = cost.answer["results"]
        rate = result["programs"] / cost.seconds
        row(name, f"{rate:,.0f}", f"{theirs[model]:,.0f}", f"{rate / theirs[model]:,.1f}", f"{result['mean_size']:.1f}", f"{result['mean_steps']:.1f}")


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("race", nargs="?", choices=["derived", "built-in"], default="derived")
parser.add_argument("--seeds", type=int, default=20)
parser.add_argument("--budget", type=float, default=5, help="seconds for a generator, a seed or a rate")
parser.add_argument("--only", choices=["hunts", "rates"])
options = parser.parse_args()
derived = options.race == "derived"
if options.only != "rates":
    hunts(*(([bug.name for bug in bugs()], hunt_bug) if derived else (MUTANTS, hunt_mutant)))
if options.only != "hunts" and derived:
    rates([(name, model, [EXAMPLES / f"{name}.lang.yaml", "--size", size]) for name, (model, size) in DEFINITIONS.items()])
elif options.only != "hunts":
    rates([(name, "lists", [name, "--edits", 0]) for name in LANGUAGES])
