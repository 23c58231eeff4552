"""A long search of each sound example definition, on one core."""
import argparse

from measure import header, row, soundcheck
from seeded_bugs import EXAMPLES

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("names", nargs="*", default=sorted(path.name.split(".")[0] for path in EXAMPLES.glob("*.corpus.yaml")))
parser.add_argument("--time", type=float, default=60, help="seconds for each")
options = parser.parse_args()

header("definition", "processor seconds", "programs", "mean nodes", "mean steps", "programs undecided", "steps undecided", "rules unused", "peak MB")
for name in options.names:
    path = next(path for ending in (".lang.yaml", ".ott") if (path := EXAMPLES / (name + ending)).exists())
    cost = soundcheck("test", path, "--seed", 1, "--time", options.time, "--jobs", 1)
    result, = cost.answer["results"]
    steps = result["undecided_steps"] + result["limits_reached"]["search"]
    row(name, f"{cost.seconds:.0f}", f"{result['programs']:,}", f"{result['mean_size']:.1f}", f"{result['mean_steps']:.1f}",
        f"{result['unknown'] / (result['unknown'] + result['programs']):.2%}", f"{steps / result['total_steps']:.2%}", len(result["unused_rules"]), f"{cost.megabytes:.0f}")
