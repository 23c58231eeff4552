"""Inputs of any size, for the tests of the limits and for the benchmark of scaling."""


def lines(count, line):
    return "".join(line.format(i=i, before=i - 1) + "\n" for i in range(1, count))


ENTRY = "int program(int argc, string[] argv) {\n"
MAIN = "val main : u: unit [true] -> int\nfunction main(_) = "

# Long and flat: each must check and run. Keyed by language and title.
FLAT = {
    ("records", "declarations"): lambda n: "x0 := 1;\n" + lines(n, "x{i} := x{before} * 1;"),
    ("tinyjs", "declarations"): lambda n: "var x0 = 1;\n" + lines(n, "var x{i} = x{before};"),
    ("oatlite", "declarations"): lambda n: "int x0 = 1;\n" + lines(n, "int x{i} = x{before} + 1;") + "return x0;\n",
    ("records", "statements"): lambda n: "x := 1;\n" + lines(n, "x := x * {i};"),
    ("tinyjs", "statements"): lambda n: "var x = 1;\n" + lines(n, "x = {i};"),
    ("oatlite", "statements"): lambda n: "int x = 1;\n" + lines(n, "x = x + {i};") + "return x;\n",
    ("oat", "locals"): lambda n: ENTRY + "int x0 = 1;\n" + lines(n, "int x{i} = x{before} + 1;") + "return x0; }\n",
    ("oat", "statements"): lambda n: ENTRY + "int x = 0;\n" + lines(n, "x = x + {i};") + "return x; }\n",
    ("oat", "functions"): lambda n: "int f0() { return 0; }\n" + lines(n, "int f{i}() {{ return f{before}(); }}") + ENTRY + "return f0(); }\n",
    ("oat", "classes"): lambda n: "class C0 { new()() {} };\n" + lines(n, "class C{i} <: C0 {{ int v; new()() {{}} int m() {{ return this.v; }} }};")
    + ENTRY + "return 0; }\n",
    ("oat2", "locals"): lambda n: ENTRY + "var x0 = 1;\n" + lines(n, "var x{i} = x{before} + 1;") + "return x0; }\n",
    ("oat2", "statements"): lambda n: ENTRY + "var x = 0;\n" + lines(n, "x = x + {i};") + "return x; }\n",
    ("oat2", "functions"): lambda n: "int f0() { return 0; }\n" + lines(n, "int f{i}() {{ return f{before}(); }}") + ENTRY + "return f0(); }\n",
    ("oat2", "globals"): lambda n: "global x0 = 1;\n" + lines(n, "global x{i} = x{before};") + ENTRY + "return x0; }\n",
    ("oat2", "structs"): lambda n: "struct S0 {}\n" + lines(n, "struct S{i} {{ S{before} inner }}") + ENTRY + "return 0; }\n",
    ("oat2", "fields"): lambda n: "struct S { int x0\n" + lines(n, "; int x{i}") + "}\n"
    + ENTRY + "return new S { x0 = 0\n" + lines(n, "; x{i} = {i}") + "}.x0; }\n",
    ("minisail", "statements"): lambda n: MAIN + "(int) m := 0 in {\n" + lines(n, "m := {i} in ();") + "m }\n",
    ("minisail", "definitions"): lambda n: lines(n, "val f{i} : x: int [true] -> int\nfunction f{i}(y) = y") + MAIN + "f1(0)\n",
}

# Nested n levels deep.
NESTED = {
    ("stlc", "applications"): lambda n: "(tl " * n + "nil" + ")" * n,
    ("stlc", "types"): lambda n: "(λ (x " + "(int → " * n + "int" + ")" * n + ") x)",
    ("records", "brackets"): lambda n: "(" * n + "1" + ")" * n,
    ("records", "blocks"): lambda n: "{" * n + "}" * n,
    ("records", "operators"): lambda n: "1" + " * 1" * n,
    ("tinyjs", "assignments"): lambda n: "x = " * n + "1",
    ("oatlite", "blocks"): lambda n: "while (0) {" * n + "}" * n + " return 0;",
    ("oatlite", "operators"): lambda n: "return 1" + " + 1" * n + ";",
    ("oat", "blocks"): lambda n: ENTRY + "if (true) {" * n + "}" * n + " return 0; }",
    ("oat", "brackets"): lambda n: "int x = " + "(" * n + "1" + ")" * n + ";",
    ("oat", "operators"): lambda n: "int x = 1" + " + 1" * n + ";",
    ("oat", "signs"): lambda n: "int x = " + "- " * n + "1;",
    ("oat", "types"): lambda n: "int" + "[]" * n + "? x = null;",
    ("oat2", "blocks"): lambda n: ENTRY + "if (true) {" * n + "}" * n + " return 0; }",
    ("oat2", "alternatives"): lambda n: ENTRY + "if (true) {} else " * n + "{} return 0; }",
    ("oat2", "brackets"): lambda n: ENTRY + "return " + "(" * n + "1" + ")" * n + "; }",
    ("oat2", "operators"): lambda n: ENTRY + "return 1" + " + 1" * n + "; }",
    ("oat2", "signs"): lambda n: ENTRY + "return " + "- " * n + "1; }",
    ("oat2", "types"): lambda n: "global x = int" + "[]" * n + " null;",
    ("oat2", "results"): lambda n: "global x = " + "() -> " * n + "int null;",
    ("minisail", "brackets"): lambda n: MAIN + "(" * n + "1" + ")" * n,
    ("minisail", "operators"): lambda n: MAIN + "1" + " + 1" * n,
}


def corpus(cases):
    return "format: 1\nlanguage: stlc\ncases:\n" + lines(
        cases + 1, "- name: c{i}\n  program: ((+ {i}) 0)\n  derivation: [T-App, _, T-Int]\n  run: {{value: {i}}}")
