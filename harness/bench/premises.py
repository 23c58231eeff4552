"""Hunts every premise of every language, and prints docs/premises.md."""
import argparse
import json
import subprocess

from measure import BINARY, LANGUAGES, header, row

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("reports", nargs="*", help="saved output of 'mutate --json', to use instead of hunting")
options = parser.parse_args()


def hunt(language):
    command = [BINARY, "mutate", language, "--kind", "premise", "--seed", "1", "--jobs", "1", "--json"]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE).stdout)


def code(program):
    return "`` " + " ".join(program.split()).replace("|", "\\|") + " ``"


print("""# The premise map

For each failable premise of each typing rule: the shrunk program that goes wrong when the premise is skipped, or how
many programs gave no counterexample, with the reason why soundness does not need it. "Tried" counts the near misses
and the edited programs that were accepted and run. A search that finds nothing is evidence, not proof.

`ci/bench premises > docs/premises.md` makes this page, from `soundcheck mutate LANG --kind premise --seed 1 --jobs 1`.
Programs are on one line here; `soundcheck mutate LANG --with RULE/premise` shows one in full, with the step that fails.""")
for answer in [json.load(open(path)) for path in options.reports] or map(hunt, LANGUAGES):
    results = [each for each in answer["results"] if each["kind"] == "premise"]
    survivors = [each for each in results if not each["killed"]]
    print(f"\n## {answer['language']}\n\n{len(results) - len(survivors)} of {len(results)} premises are shown to be needed.")
    header("premise", "breaks", "program")
    for each in results:
        if each["killed"]:
            row(f"`{each['switch']}`", each["counterexample"]["property"], code(each["counterexample"]["program"]))
    if survivors:
        header("premise", "no counterexample in", "tried", "why it is not needed")
    for each in survivors:
        reason = " ".join(each.get("harmless", "**Unexplained.**").split()).replace("|", "\\|").replace("<", "&lt;")
        row(f"`{each['switch']}`", f"{each['programs']:,} programs", f"{each['near_misses_accepted'] + each.get('edited_accepted', 0):,}", reason)
