"""Faults that no switch describes, each with the rules that a finding may rightly name.

A fault applies to one request, at each phrase that fits a pattern. A pattern is the name of a struct in the
language's tree.hpp, and then conditions: `PATH` (it is there), `PATH=LABEL`, or `PATH@STRUCT` (some such struct
has that name). A path goes through fields and the numbers of items. The actions are:

    set PATH TAG    swap PATH PATH    copy FROM TO    reverse PATH    keep PATH N    become PATH
    as STRUCT TO=FROM...    the phrase becomes that struct of the sample program, with these parts carried over
    accept, reject, crash   the answer for the whole program; the sample is then the message
"""
import json
import shlex
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Fault:
    name: str
    rules: str
    request: str
    pattern: str
    action: str
    sample: str = ""


def server(binary, language, *faults):
    """The command of a stand-in with these faults. It is built beside the soundcheck binary."""
    words = (json.dumps({"in": each.request, "at": each.pattern, "do": each.action, "with": each.sample}) for each in faults)
    return shlex.join([str(Path(binary).with_name("stand-in")), language, *words])


def oat(statement):
    return f"unit f() {{ {statement} return; }}"


def oat2(statement):
    return f"void f() {{ {statement} return; }}"


def minisail(expression):
    return f"let x = {expression}"


FAULTS = {
    "oat": [
        Fault("while-body-unseen", "STMT_WHILE", "check", "While", "as While condition=condition", oat("while (true) {}")),
        Fault("bit-and-accepts-all", "BINTYP_IAND", "check", "Binary op=bit_and", "accept"),
        Fault("else-unseen", "STMT_IF OPT_STMT_SOME", "check", "If otherwise.0", "keep otherwise 0"),
        Fault("less-typed-as-plus", "BINTYP_LT", "check", "Binary op=less", "set op plus"),
        Fault("cast-binds-object", "STMT_CAST", "check", "Cast",
              "as Cast parts.variable=parts.variable parts.subject=parts.subject parts.otherwise=parts.otherwise "
              "parts.then.parts.variable.name=parts.variable.name parts.then.parts.then=parts.then",
              oat("cast (Object v = v) cast (Object v = new Object()) {} else {} else {}")),
        Fault("cast-name-clashes", "STMT_CAST", "check", "Cast parts.variable.name@Signature", "reject", "Cannot shadow a function"),
        Fault("third-element-unseen", "INIT_ARRAY", "check", "ArrayLiteral elements.2", "copy elements.0 elements.2"),
        Fault("join-at-object", "INIT_ARRAY", "check", "ArrayLiteral elements=2 elements.0=NewObject",
              "as ArrayLiteral elements.0=elements.0 elements.1=elements.1", oat("Object[] a = {0, 0, new Object()};")),
        Fault("super-crashes", "CALL_SUPER_METHOD", "check", "SuperCall", "crash", "Not_found"),
        Fault("for-step-unseen", "STMT_FOR OPT_STMT_SOME", "check", "For step.0", "keep step 0"),
        Fault("minus-runs-as-plus", "E_ARITH", "run", "Binary op=minus", "set op plus"),
        Fault("at-most-runs-as-less", "E_COMPARE", "run", "Binary op=at_most", "set op less"),
        Fault("literal-built-backwards", "E_ARRAY", "run", "ArrayLiteral", "reverse elements"),
        Fault("cast-skips-else", "E_CAST_ELSE E_CAST_NULL", "run", "Cast parts.otherwise.0", "keep parts.otherwise 0"),
    ],
    "oat2": [
        Fault("while-condition-unseen", "typ_while", "check", "While", "as While body=body", oat2("while (true) {}")),
        Fault("length-refused", "typ_length", "check", "Length", "reject", "Unbound function length"),
        Fault("or-runs-as-and", "E_LOGIC", "run", "Binary op=logical_or", "set op logical_and"),
        Fault("ifq-skips-else", "E_IFQ_NULL", "run", "IfNull", "keep otherwise.statements 0"),
    ],
    "minisail": [
        Fault("loop-body-unseen", "INFER_E_LOOP", "check", "Loop", "as Loop until=until condition=condition", minisail("while true do ()")),
        Fault("assert-message-unseen", "INFER_E_ASSERT", "check", "Assert", "as Assert condition=condition", minisail('assert(true, "")')),
        Fault("modulo-refused", "INFER_E_BOP", "check", "Operation head.op=modulo", "reject", "Unknown operator"),
        Fault("try-accepts-all", "CHECK_E_TRY", "check", "Try", "accept"),
        Fault("alias-crashes", "CHECK_PATM_AS", "check", "Alias", "crash", "Match_failure"),
        Fault("times-runs-as-plus", "STEP_OPERATOR", "run", "Operation head.op=multiply", "set head.op add"),
        Fault("branches-swapped", "STEP_IF_TRUE STEP_IF_FALSE", "run", "If", "swap then otherwise"),
        Fault("try-catches-nothing", "STEP_CATCH", "run", "Try", "become body"),
    ],
}

# These were first run once the design was finished.
SET_ASIDE = {
    "oat": [
        Fault("fail-message-unseen", "STMT_FAIL", "check", "Fail", "as Fail", oat('fail("");')),
        Fault("ifnull-else-unseen", "STMT_IFNULL OPT_STMT_SOME", "check", "IfNull parts.otherwise.0", "keep parts.otherwise 0"),
        Fault("complement-typed-as-not", "UTYP_NOT UTYP_LOGNOT", "check", "Unary op=complement", "set op logical_not"),
        Fault("third-argument-refused", "CALL_FUNC CALL_BUILTIN", "check", "Call arguments.2", "reject", "Too many arguments"),
        Fault("constructor-body-unseen", "CTOR_BASE CTOR_INHERITANCE", "check", "Constructor body.statements.0", "keep body.statements 0"),
        Fault("shift-operands-swapped", "E_SHIFT", "run", "Binary op=shift_left", "swap left right"),
        Fault("while-runs-once", "E_WHILE_TRUE", "run", "While", "as If condition=condition then=body", oat("if (true) {}")),
    ],
    "oat2": [
        Fault("index-unseen", "typ_index", "check", "Index", "as Index array=array", oat2("var x = a[0];")),
        Fault("for-body-unseen", "typ_for", "check", "For", "keep body.statements 0"),
        Fault("shift-runs-unsigned", "E_SHIFT", "run", "Binary op=shift_right_unsigned", "set op shift_right"),
    ],
    "minisail": [
        Fault("for-body-unseen", "INFER_E_FOR", "check", "For", "as For index=index order=order from=from to=to stride=stride",
              minisail("for (i from 0 to 1 by 1 in inc) ()")),
        Fault("throw-refused", "CHECK_E_THROW", "check", "Jump kind=throw_", "reject", "Exceptions are not supported"),
        Fault("arms-tried-backwards", "STEP_MATCH_HIT STEP_MATCH_MISS", "run", "Match", "reverse arms"),
        Fault("negation-dropped", "STEP_OPERATOR", "run", "Operation head.op=negate", "become operands.0"),
    ],
}
