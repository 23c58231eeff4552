#!/bin/sh
# Usage: compile-and-run.sh FILE COMPILER [ARGUMENT]...
# Compiles FILE in the working folder and runs it. The exit status is the program's.
file=$1; shift
mkdir -p output
"$@" -o a.out "$file" >&2 || { echo "the compiler failed"; exit 125; }
exec ./a.out
