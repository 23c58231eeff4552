"""The time and memory that ten times the input costs: long programs, many classes and a large corpus file."""
import sys
import tempfile
from pathlib import Path

from measure import HERE, header, row, soundcheck

sys.path.append(str(HERE.parent / "tests"))
import shapes  # noqa: E402

SMALL, LARGE = 10_000, 100_000


def compare(title, make, command, *flags):
    costs = []
    for count in (SMALL, LARGE):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "input"
            path.write_text(make(count))
            costs.append(min((soundcheck(command, path, *flags) for _ in range(3)), key=lambda cost: cost.seconds))
    small, large = costs
    row(title, f"{large.seconds:.2f}", f"{large.seconds / small.seconds:.1f}", f"{large.megabytes:.0f}", f"{large.megabytes / small.megabytes:.1f}")


header(f"{LARGE:,} of", "seconds", f"over {SMALL:,}", "peak MB", f"over {SMALL:,}")
for (language, title), make in shapes.FLAT.items():
    compare(f"{language} {title}", make, "run", "--lang", language)
for language in ("records", "tinyjs", "oatlite", "oat", "oat2"):
    compare(f"{language} statements, by `test`", shapes.FLAT[language, "statements"], "test", "--lang", language, "--fuel", 100 * LARGE)
compare("corpus cases", shapes.corpus, "corpus")
