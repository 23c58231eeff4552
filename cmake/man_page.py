"""Writes soundcheck's manual page from what the program says of itself.

Usage: man_page.py PROGRAM PAGE
"""
import re
import subprocess
import sys
from pathlib import Path

CLOSING = r""".SH ENVIRONMENT
.TP
.B NO_COLOR
Turns colour off. There is none unless the output is a terminal.
.SH FILES
.TP
.I PREFIX/share/soundcheck/corpus
The built\-in corpus, found from the program's own place,
.IR PREFIX/bin .
.TP
.I PREFIX/share/doc/soundcheck
The full manual, and examples.
.SH EXAMPLES
Test every language for about ten seconds:
.PP
.RS
.B soundcheck test
.RE
.PP
Look for a program that the rules as published let go wrong:
.PP
.RS
.B soundcheck test \-\-rules published
.RE
"""


def escaped(text):
    """The text as roff must have it, in ASCII."""
    text = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")
    text = re.sub(r"[^ -~]", lambda found: rf"\[u{ord(found[0]):04X}]", text)
    return r"\&" + text if text.startswith(".") else text


def entries(help_text, heading):
    """The (term, description) pairs under a heading. A long term has its description on the next line."""
    section = re.search(rf"^{heading}:\n((?:  .*\n)+)", help_text, re.M)
    pairs = []
    for line in section[1].splitlines() if section else []:
        if line.startswith("   "):
            pairs[-1][1] = f"{pairs[-1][1]} {line.strip()}".strip()
        else:
            pairs.append((re.split(r"  +", line.strip(), maxsplit=1) + [""])[:2])
    return pairs


def tagged(pairs):
    lines = []
    for term, description in pairs:
        term = term.replace(",-", ", -").replace(" REQUIRED", "")
        lines += [".TP", rf"\fB{escaped(term)}\fR", escaped(re.sub(r"  +", ": ", description))]
    return lines


def page(program):
    def ask(*arguments):
        return subprocess.run([program, *arguments], check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout

    overview = ask("--help")
    summary = overview.splitlines()[0].rstrip(".")
    commands = entries(overview, "Subcommands")
    if not commands:
        sys.exit(f"{program} --help lists no command")
    lines = [f'.TH SOUNDCHECK 1 "" "{ask("--version").strip()}" "User Commands"', ".nh", ".ad l",
             ".SH NAME", rf"soundcheck \- {escaped(summary[0].lower() + summary[1:])}",
             ".SH SYNOPSIS", r"\fBsoundcheck\fR \fICOMMAND\fR [\fIOPTIONS\fR] [\fIARGUMENTS\fR]",
             ".SH DESCRIPTION",
             "soundcheck has a reference checker and a small\\-step interpreter for each of its languages.",
             "It checks them against a corpus of expected derivations, runs random well\\-typed programs against",
             "progress, preservation and determinism, and shrinks any program that fails.",
             ".SH OPTIONS", *tagged(entries(overview, "Options")), ".SH COMMANDS"]
    for name, purpose in commands:
        text = ask(name, "--help")
        options = [pair for pair in entries(text, "Options") if "--help" not in pair[0]]
        lines += [f'.SS "{escaped(re.search(r"^Usage: (.*)", text, re.M)[1])}"', escaped(purpose + "."),
                  *tagged(entries(text, "Positionals") + options)]
    lines += [".SH LANGUAGES", *tagged(entries(overview, "Languages")), '.SH "EXIT STATUS"']
    statuses = re.search(r"^Exit status: (.*)\.", overview, re.M)[1].split("; ")
    return "\n".join(lines + tagged(status.split(" ", 1) for status in statuses)) + "\n" + CLOSING


if __name__ == "__main__":
    Path(sys.argv[2]).write_text(page(sys.argv[1]), encoding="ascii")
