"""The bugs of Redex's benchmark, as edited copies of the example definitions.

In redex-bugs.json, lists-N is Redex's stlc+lists/stlc-N, and poly-N is its poly-stlc/poly-stlc-N. `old` occurs exactly once
in `file`, and `new` takes its place. The edited rules accept `witness`, which then breaks progress or preservation.
"""
import json
import shutil
from dataclasses import dataclass
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples/ott"


@dataclass
class Bug:
    name: str
    file: str
    about: str
    old: str
    new: str
    witness: str

    def write(self, folder):
        """Writes the edited definition and its description there, and gives the description's path."""
        source = (EXAMPLES / self.file).read_text(encoding="utf-8")
        assert source.count(self.old) == 1, self.name
        (Path(folder) / self.file).write_text(source.replace(self.old, self.new), encoding="utf-8")
        return Path(shutil.copy(EXAMPLES / self.file.replace(".ott", ".lang.yaml"), folder))


def bugs():
    return [Bug(**record) for record in json.loads(Path(__file__).with_name("redex-bugs.json").read_text(encoding="utf-8"))]
