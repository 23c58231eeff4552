"""The bugs of Redex's benchmark, as edited copies of the example definitions."""
import json
import re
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
    """The file has only flat records, each field on one line, so it needs no YAML library."""
    records = (EXAMPLES / "redex-bugs.yaml").read_text(encoding="utf-8").split("\n- ")[1:]
    return [Bug(**{key: json.loads(text) if text.startswith('"') else text for key, text in re.findall(r"^ *(\w+): (.*)$", record, re.M)})
            for record in records]
