"""How campaigns scale: two jobs against one, and the memory of a long campaign against a short one."""
import argparse
from statistics import median

from measure import LANGUAGES, campaign, header, row

ROUNDS = 7


def rate(language, seconds, jobs):
    result, = campaign(language, seconds, jobs).answer["results"]
    return result["programs"] / result["seconds"]


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("what", choices=["jobs", "memory"])
parser.add_argument("languages", nargs="*", default=LANGUAGES)
parser.add_argument("--time", type=float, help="seconds for a campaign; 2 for jobs and 600 for memory")
options = parser.parse_args()
if options.what == "jobs":
    header("language", "two jobs over one, median", "least", "most")
    for language in options.languages:
        # Short rounds in turn, since a shared machine's speed drifts.
        ratios = [rate(language, options.time or 2, 2) / rate(language, options.time or 2, 1) for _ in range(ROUNDS)]
        row(language, f"{median(ratios):.2f}", f"{min(ratios):.2f}", f"{max(ratios):.2f}")
else:
    long = options.time or 600
    header("language", "processor seconds", "programs", "edited and run", "mean nodes", "mean steps", "end in a value", "cut off at a limit", "undecided", "rules unused",
           f"peak MB, {long / 20:g} s", f"peak MB, {long:g} s")
    for language in options.languages:
        early, late = (campaign(language, seconds) for seconds in (long / 20, long))
        result, = late.answer["results"]
        programs, outcomes = result["programs"], result["outcomes"]
        row(language, f"{late.seconds:.0f}", f"{programs:,}", f"{result['edited_accepted']:,}", f"{result['mean_size']:.1f}", f"{result['mean_steps']:.1f}", f"{outcomes['value'] / programs:.1%}",
            f"{outcomes['out-of-fuel']:,}", result["unknown"] + result["undecided_steps"], len(result["unused_rules"]),
            f"{early.megabytes:.0f}", f"{late.megabytes:.0f}")
