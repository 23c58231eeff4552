"""How campaigns scale: two jobs against one, and the memory of a long campaign against a short one."""
import argparse

from measure import LANGUAGES, campaign, header, row


def rate(language, seconds, jobs):
    result, = campaign(language, seconds, jobs).answer["results"]
    return result["programs"] / result["seconds"]


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("what", choices=["jobs", "memory"])
parser.add_argument("languages", nargs="*", default=LANGUAGES)
parser.add_argument("--time", type=float, help="seconds for a campaign; 5 for jobs and 600 for memory")
options = parser.parse_args()
if options.what == "jobs":
    header("language", "two jobs over one")
    for language in options.languages:
        row(language, f"{rate(language, options.time or 5, 2) / rate(language, options.time or 5, 1):.2f}")
else:
    long = options.time or 600
    header("language", f"peak MB, {long / 20:g} s", f"peak MB, {long:g} s", "ratio")
    for language in options.languages:
        early, late = (campaign(language, seconds).megabytes for seconds in (long / 20, long))
        row(language, f"{early:.0f}", f"{late:.0f}", f"{late / early:.2f}")
