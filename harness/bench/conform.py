"""`conform` against stand-ins with one fault, and with two. Arguments, if any, pick them by parts of their names."""
import argparse
import json
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measure import BINARY, HERE, header, row

sys.path.insert(0, str(HERE.parent / "tests"))
from stand_ins.faults import FAULTS, SET_ASIDE, server

PAIRS = 20


def conform(options, language, faults, known=None):
    """The status, the findings and the seconds."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "known").write_text(known or "")
        start = time.monotonic()
        done = subprocess.run([BINARY, "conform", language, "--server", server(BINARY, language, *faults), "--json",
                               "--seed", options.seed, "--count", options.count, "--jobs", "1", "--known", f"{folder}/known"],
                              capture_output=True, text=True)
    if done.returncode == 2 and "disagreements" not in done.stdout:
        raise SystemExit(done.stderr)
    return done.returncode, json.loads(done.stdout)["disagreements"], time.monotonic() - start


def named(findings):
    return "; ".join(f"{each['kind']} {each['rule']}" + "?" * each["guess"] for each in findings)


def singles(options, faults):
    header("language", "fault", "findings (? is a guess)", "one", "right rule", "seconds")
    ones = rights = 0
    for language, fault in faults:
        _, findings, seconds = conform(options, language, [fault])
        one = len(findings) == 1
        right = one and findings[0]["rule"] in fault.rules.split()
        ones, rights = ones + one, rights + right
        row(language, fault.name, named(findings), one, right, f"{seconds:.1f}")
    print(f"\n{len(faults)} stand-ins: {ones} with one finding, {rights} with the right rule too")


def pairs(options, faults):
    every = [(language, a, b) for i, (language, a) in enumerate(faults) for other, b in faults[:i] if other == language]
    chosen = random.Random(1).sample(every, min(PAIRS, len(every)))
    header("language", "faults", "findings", "two", "each fails with the other known", "seconds")
    twos = aparts = 0
    for language, *pair in chosen:
        _, findings, seconds = conform(options, language, pair)
        two = len(findings) == 2
        reruns = (conform(options, language, pair, each["cause"]) for each in findings)
        apart = two and all(status == 1 and sorted(each["known"] for each in again) == [False, True] for status, again, _ in reruns)
        twos, aparts = twos + two, aparts + apart
        row(language, " + ".join(each.name for each in pair), named(findings), two, apart, f"{seconds:.1f}")
    print(f"\n{len(chosen)} pairs: {twos} with two findings, {aparts} in which each fails with the other known")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--only", choices=["singles", "pairs"])
    parser.add_argument("--table", choices=["design", "aside"], help="only the faults that guided the design, or only the others")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--count", default="200")
    options = parser.parse_args()
    tables = {"design": [FAULTS], "aside": [SET_ASIDE], None: [FAULTS, SET_ASIDE]}[options.table]
    picked = [(language, fault) for table in tables for language, faults in table.items() for fault in faults
              if any(name in f"{language}/{fault.name}" for name in options.names or [""])]
    for measurement in singles, pairs:
        if options.only in (None, measurement.__name__):
            measurement(options, picked)
