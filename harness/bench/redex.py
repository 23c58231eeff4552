"""PLT Redex and soundcheck in turn, on one core and with no edited programs: time to a counterexample, then programs a second."""
import argparse
from statistics import geometric_mean, mean

from measure import HERE, LANGUAGES, header, measure, row, soundcheck

MODELS = {**{f"lists-{n}": f"stlc+lists/stlc-{n}" for n in range(1, 10)},
          **{f"subst-{n}": f"stlc-subst/stlc-sub-{n}" for n in range(1, 6)}}


def redex(*arguments):
    return measure("racket", HERE / "redex.rkt", *arguments).answer


def atoms(program):
    return len(program.replace("(", " ").replace(")", " ").split())


def hunts(seeds, budget):
    header("mutant", "Redex's best", "found", "Redex, ms", "soundcheck, ms", "slowest, ms", "ratio", "most atoms")
    ratios = []
    for mutant, model in MODELS.items():
        theirs = redex("hunt", "redex/benchmark/models/" + model, seeds, budget)
        ours = [soundcheck("mutate", "stlc", "--with", mutant, "--seed", seed + 1, "--jobs", 1, "--edits", 0).answer["results"][0] for seed in range(seeds)]
        seconds = [each["seconds"] for each in ours]
        ratios.append(theirs["seconds"] / mean(seconds))
        row(mutant, theirs["generator"], f"{theirs['found']}/{seeds}", f"{theirs['seconds'] * 1000:,.1f}", f"{mean(seconds) * 1000:.3f}",
            f"{max(seconds) * 1000:.2f}", f"{ratios[-1]:,.1f}", max(atoms(each["counterexample"]["program"]) for each in ours))
    print(f"\nGeometric mean of the ratios: {geometric_mean(ratios):,.0f}. Least: {min(ratios):,.1f}.")


def rates(seconds):
    theirs = redex("rate", seconds)
    print(f"\nRedex's typed-mod makes {theirs:.0f} well-typed terms a second.")
    header("language", "programs a second", "times Redex", "mean nodes", "mean steps")
    for language in LANGUAGES:
        cost = soundcheck("test", language, "--no-corpus", "--seed", 1, "--time", seconds, "--jobs", 1, "--edits", 0)
        result, = cost.answer["results"]
        rate = result["programs"] / cost.seconds
        row(language, f"{rate:,.0f}", f"{rate / theirs:,.1f}", f"{result['mean_size']:.1f}", f"{result['mean_steps']:.1f}")


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--seeds", type=int, default=20)
parser.add_argument("--budget", type=float, default=5, help="seconds for a generator, a seed or a rate")
parser.add_argument("--only", choices=["hunts", "rates"])
options = parser.parse_args()
if options.only != "rates":
    hunts(options.seeds, options.budget)
if options.only != "hunts":
    rates(options.budget)
