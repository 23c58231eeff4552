"""An interpreter of Oat v2 that takes the other choice wherever the specification leaves one.

It evaluates operands from right to left and arguments from left to right, an assignment's value first, and an array's
elements from the last. It shares equal literals and empty structs, and a long shift gives 0. Its parser has the habits of
the course's. It runs the file that is named last, as a compiled program would. `--swap-shifts` gives it a real fault.
"""
import operator
import re
import sys

TOKEN = re.compile(r'"(?:\\.|[^"\\])*"|\w+|\[[&|]\]|>>>|[<>=!]=|<<|>>|->|\S', re.S)
LEVELS = [["[|]"], ["[&]"], ["|"], ["&"], ["==", "!="], ["<", "<=", ">", ">="], ["<<", ">>", ">>>"], ["+", "-"], ["*"]]
LOGICAL, ARITHMETIC = (">>>", ">>") if "--swap-shifts" in sys.argv else (">>", ">>>")


def same(a, b):
    return a == b if isinstance(a, int) else a is b


def wrap(n):
    return n if isinstance(n, bool) else (n + 2**63) % 2**64 - 2**63


OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "[&]": operator.and_, "[|]": operator.or_,
             "&": operator.and_, "|": operator.or_, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
             "==": same, "!=": lambda a, b: not same(a, b), "<<": lambda a, b: a << b if 0 <= b < 64 else 0,
             LOGICAL: lambda a, b: a % 2**64 >> b if 0 <= b < 64 else 0, ARITHMETIC: lambda a, b: a >> b if 0 <= b < 64 else 0}


class OutOfBounds(Exception):
    pass


class Returned(Exception):
    pass


def checked(array, index):
    if not 0 <= index < len(array):
        raise OutOfBounds
    return index


class Program:
    """Parses to closures over a list of scopes, innermost last. A string is a bytearray."""

    def __init__(self, text):
        self.tokens, self.at = TOKEN.findall(text) + [""], 0
        self.output, self.literals, self.empty, self.initialisers = bytearray(), {}, {}, []
        self.globals = {
            "print_string": self.output.extend, "print_int": lambda n: self.output.extend(b"%d" % n),
            "print_bool": lambda b: self.output.extend(b"true" if b else b"false"), "length_of_string": len,
            "string_cat": operator.add, "string_of_int": lambda n: bytearray(b"%d" % n),
            "array_of_string": lambda s: [c - 256 * (c > 127) for c in s], "string_of_array": lambda a: bytearray(c % 256 for c in a)}
        while self.peek():
            self.declaration()

    def peek(self, ahead=0):
        return self.tokens[min(self.at + ahead, len(self.tokens) - 1)]

    def take(self, wanted=None):
        if wanted not in (None, self.peek()):
            raise SyntaxError(f"expected {wanted}, found {self.peek()}")
        self.at += 1
        return self.peek(-1)

    def accept(self, wanted):
        return self.peek() == wanted and self.take()

    def listed(self, item, separator, close):
        items = []
        while not self.accept(close):
            if items:
                self.take(separator)
            items.append(item())
        return items

    def type(self):
        """Gives "int", "bool", "void", "ref", "ref?" or, for a type in brackets, "(t)"."""
        if self.accept("("):
            inner = self.listed(self.type, ",", ")")
            if self.accept("->"):
                self.type()
                kind = "ref"
            elif len(inner) == 1:
                kind = "(t)" if inner[0] == "ref" else inner[0]
            else:
                raise SyntaxError("expected ->")
        elif re.fullmatch(r"int|bool|void|string|[A-Z]\w*", self.peek()):
            kind = name if (name := self.take()) in ("int", "bool", "void") else "ref"
        else:
            raise SyntaxError("expected a type")
        while True:
            if kind == "ref" and self.accept("?"):
                kind = "ref?"
            elif kind != "void" and (self.peek(), self.peek(1)) == ("[", "]") and self.peek(2) != "{":
                self.at, kind = self.at + 2, "ref"
            else:
                return kind

    def variable(self):
        self.type()
        return self.take()

    def binding(self):
        name = self.take()
        self.take("=")
        return name, self.expression()

    def declaration(self):
        if self.accept("global"):
            self.initialisers.append(self.binding())
            return self.take(";")
        if self.accept("struct"):
            self.at += 2
            return self.listed(self.variable, ";", "}")
        name = self.variable()
        self.take("(")
        parameters, body = self.listed(self.variable, ",", ")"), self.block()

        def function(*arguments):
            try:
                body([self.globals, dict(zip(parameters, arguments))])
            except Returned as returned:
                return returned.args[0]
        self.globals[name] = function

    def expression(self, level=0):
        if level == len(LEVELS):
            return self.path()[0]
        left = self.expression(level + 1)
        while self.peek() in LEVELS[level]:
            def left(scopes, first=left, apply=OPERATORS[self.take()], second=self.expression(level + 1)):
                b = second(scopes)
                return wrap(apply(first(scopes), b))
        return left

    def path(self, fields=True):
        """Its value, and a function that gives the container and the key."""
        value, place = self.primary()
        while self.peek() in ("[", "(") or (fields and self.peek() == "."):
            mark, base = self.take(), value
            if mark == "(":
                def value(scopes, base=base, arguments=self.listed(self.expression, ",", ")")):
                    values = [each(scopes) for each in arguments]
                    return base(scopes)(*values)
                continue
            if mark == ".":
                def place(scopes, base=base, field=self.take()):
                    return base(scopes), field
            else:
                def place(scopes, base=base, index=self.expression()):
                    n, array = index(scopes), base(scopes)
                    return array, checked(array, n)
                self.take("]")

            def value(scopes, place=place):
                return operator.getitem(*place(scopes))
        return value, place

    def primary(self):
        start = self.at
        try:
            if self.type() == "ref" and self.accept("null"):
                return lambda _: None, None
        except SyntaxError:
            pass
        self.at = start
        token = self.take()
        if token in ("-", "!", "~"):
            # Minus binds as loosely as in a difference, and the other two more tightly than a dot.
            operand = self.expression(len(LEVELS) - 1) if token == "-" else self.path(fields=False)[0]
            apply = {"-": operator.neg, "!": operator.not_, "~": operator.invert}[token]
            return lambda scopes: wrap(apply(operand(scopes))), None
        if token == "new":
            return self.creation(), None
        if token in ("(", "length"):
            inner = self.enclosed(opened=token == "(")
            return inner if token == "(" else lambda scopes: len(inner(scopes)), None
        if token[0] == '"':
            text = re.sub(r"\\(\d\d\d|.)", lambda m: chr(int(m[1])) if m[1].isdigit() else {"n": "\n", "t": "\t"}.get(m[1], m[1]), token[1:-1])
            constant = self.literals.setdefault(text, bytearray(text, "latin-1"))
        elif token[0].isdigit() or token in ("true", "false"):
            constant = wrap(int(token, 0)) if token[0].isdigit() else token == "true"
        else:
            def place(scopes):
                return next(scope for scope in reversed(scopes) if token in scope), token
            return lambda scopes: operator.getitem(*place(scopes)), place
        return lambda _: constant, None

    def enclosed(self, opened=False):
        opened or self.take("(")
        inner = self.expression()
        self.take(")")
        return inner

    def creation(self):
        if self.peek(1) == "{":
            self.at += 2
            fields = self.listed(self.binding, ";", "}")
            return lambda scopes: {name: value(scopes) for name, value in reversed(fields)} or self.empty
        default = {"int": 0, "bool": False}.get(self.type())
        self.take("[")
        if self.accept("]"):
            self.take("{")
            elements = self.listed(self.expression, ",", "}")
            return lambda scopes: [each(scopes) for each in reversed(elements)][::-1]
        size = self.expression()
        self.take("]")
        if not self.accept("{"):
            return lambda scopes: [default] * size(scopes)
        index, _, element, _ = self.take(), self.take("->"), self.expression(), self.take("}")
        return lambda scopes: [element(scopes + [{index: i}]) for i in reversed(range(size(scopes)))][::-1]

    def block(self):
        self.take("{")
        statements = []
        while not self.accept("}"):
            statements.append(self.statement())
        return lambda scopes: [each(inner) for inner in [scopes + [{}]] for each in statements]

    def otherwise(self):
        return (self.block() if self.peek() == "{" else self.statement()) if self.accept("else") else lambda _: None

    def local(self):
        self.take("var")
        name, value = self.binding()
        return lambda scopes: scopes[-1].update({name: value(scopes)})

    def loop(self, declarations, condition, step, body):
        def run(scopes):
            scopes = scopes + [{}]
            for each in declarations:
                each(scopes)
            while condition is None or condition(scopes):
                body(scopes)
                step and step(scopes + [{}])
        return run

    def statement(self):
        if self.accept("while"):
            return self.loop([], self.enclosed(), None, self.block())
        if self.accept("for"):
            self.take("(")
            declarations = self.listed(self.local, ",", ";")
            condition, _ = None if self.peek() == ";" else self.expression(), self.take(";")
            step, _ = None if self.peek() == ")" else self.statement(), self.take(")")
            return self.loop(declarations, condition, step, self.block())
        if self.accept("if") and not self.accept("?"):
            condition, then, otherwise = self.enclosed(), self.block(), self.otherwise()
            return lambda scopes: (then if condition(scopes) else otherwise)(scopes)
        if self.peek(-1) == "?":
            self.take("(")
            self.type()
            (name, subject), _, then, otherwise = self.binding(), self.take(")"), self.block(), self.otherwise()
            return lambda scopes: otherwise(scopes) if (value := subject(scopes)) is None else then(scopes + [{name: value}])
        run = self.local() if self.peek() == "var" else self.exit() if self.accept("return") else self.assignment_or_call()
        self.take(";")
        return run

    def exit(self):
        value = None if self.peek() == ";" else self.expression()

        def run(scopes):
            raise Returned(value and value(scopes))
        return run

    def assignment_or_call(self):
        call, place = self.path()
        if not self.accept("="):
            return call
        value = self.expression()

        def run(scopes):
            stored = value(scopes)
            operator.setitem(*place(scopes), stored)
        return run

    def run(self):
        for name, value in self.initialisers:
            self.globals[name] = value([self.globals])
        try:
            return self.globals["program"](1, [bytearray(b"program")]) % 256
        except OutOfBounds:
            return 1


if __name__ == "__main__":
    with open(sys.argv[-1]) as file:
        program = Program(file.read())
    status = program.run()
    sys.stdout.buffer.write(program.output)
    sys.exit(status)
