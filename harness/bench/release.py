"""Built programs a second of processor time, against another soundcheck binary, on one core."""
import argparse
from statistics import median

from measure import BINARY, LANGUAGES, header, measure, row

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("other", help="the binary to compare with")
parser.add_argument("languages", nargs="*", default=LANGUAGES)
parser.add_argument("--time", type=float, default=2, help="seconds for each campaign")
parser.add_argument("--rounds", type=int, default=5)
options = parser.parse_args()


def rates(binary, language, seed):
    """Built programs a second, and edited ones."""
    cost = measure(binary, "test", language, "--json", "--no-corpus", "--seed", seed, "--time", options.time, "--jobs", 1)
    result, = cost.answer["results"]
    return result["programs"] / cost.seconds, result.get("edited", 0) / cost.seconds


header("language", "built a second", "edited a second", "the other's built", "ratio, median", "least", "most")
for language in options.languages:
    # Short rounds in turn, since a shared machine's speed drifts.
    rounds = [(*rates(BINARY, language, seed), rates(options.other, language, seed)[0]) for seed in range(1, options.rounds + 1)]
    ratios = [ours / theirs for ours, _, theirs in rounds]
    row(language, *(f"{median(column):,.0f}" for column in zip(*rounds)), *(f"{pick(ratios):.2f}" for pick in (median, min, max)))
