"""A small definition in Ott, and the edits that the tests make to it."""
from product import ProductTest

GRAMMAR = """\
grammar
T :: T_ ::=
  | flag                       ::   :: flag
  | count                      ::   :: count
  | ( T1 & T2 )                ::   :: both

e :: e_ ::=
  | on                         ::   :: on
  | off                        ::   :: off
  | zero                       ::   :: zero
  | next e                     ::   :: next
  | empty? e                   ::   :: empty
  | pick e1 then e2 else e3 end ::  :: pick
  | < e1 , e2 >                ::   :: pair
  | left e                     ::   :: left

v :: v_ ::=
  | on                         ::   :: on
  | off                        ::   :: off
  | zero                       ::   :: zero
  | next v                     ::   :: next
  | < v1 , v2 >                ::   :: pair

subrules v <:: e

"""

RULES = """\
defns J :: '' ::=

defn |- e : T :: :: typing :: Ty_ by

------------ :: on
|- on : flag

------------- :: off
|- off : flag

--------------- :: zero
|- zero : count

|- e : count
----------------- :: next
|- next e : count

|- e : count
------------------ :: empty
|- empty? e : flag

|- e1 : flag
|- e2 : T
|- e3 : T
---------------------------------- :: pick
|- pick e1 then e2 else e3 end : T

|- e1 : T1
|- e2 : T2
------------------------- :: pair
|- <e1, e2> : (T1 & T2)

|- e : (T1 & T2)
---------------- :: left
|- left e : T1

defn e --> e' :: :: step :: St_ by

e --> e'
------------------ :: next
next e --> next e'

------------------ :: empty_zero
empty? zero --> on

--------------------- :: empty_next
empty? next v --> off

e --> e'
---------------------- :: empty
empty? e --> empty? e'

---------------------------------- :: pick_on
pick on then e2 else e3 end --> e2

----------------------------------- :: pick_off
pick off then e2 else e3 end --> e3

e1 --> e1'
------------------------------------------------------------ :: pick
pick e1 then e2 else e3 end --> pick e1' then e2 else e3 end

e1 --> e1'
---------------------- :: pair_left
<e1, e2> --> <e1', e2>

e2 --> e2'
---------------------- :: pair_right
<v1, e2> --> <v1, e2'>

-------------------- :: left_pair
left <v1, v2> --> v1

e --> e'
------------------ :: left
left e --> left e'
"""

# An edit is the old text and the new.
BRANCHES_DIFFER = ("|- e3 : T\n", "|- e3 : T3\n")
LEFT_GIVES_RIGHT = ("left <v1, v2> --> v1", "left <v1, v2> --> v2")
NO_RULE_FOR_NEXT = ("--------------------- :: empty_next\nempty? next v --> off\n\n", "")
EITHER_ORDER = ("<v1, e2> --> <v1, e2'>", "<e1, e2> --> <e1, e2'>")
# To type `next e`, the search first tries to type something larger.
NEXT_NEVER_TYPED = ("------------ :: on\n", "|- next next e : T\n---- :: grow\n|- next e : T\n\n------------ :: on\n")
EMPTY_NEVER_STEPS = (("empty? e --> empty? e'\n", "empty? e --> empty? e'\n\nempty? next e --> e'\n---- :: deeper\nempty? e --> e'\n"),
                     ("------------------ :: empty_zero\nempty? zero --> on\n", ""), NO_RULE_FOR_NEXT)


def steps_too(rule):
    """The edit that adds a step rule, after all the others."""
    return "left e --> left e'\n", f"left e --> left e'\n\n{rule}\n"


def edited(*edits):
    text = GRAMMAR + RULES
    for old, new in edits:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


class OttTest(ProductTest):
    def define(self, *edits, name="calc.ott"):
        self.write(name, edited(*edits))
        return name

    def place(self, text, name="calc.ott"):
        """Of the one line that ends so."""
        [line] = [n for n, line in enumerate((self.folder / name).read_text().splitlines(), 1) if line.endswith(text)]
        return f"{name}:{line}"

    def result(self, status, *arguments, count=400, seed=1):
        [result] = self.answer(status, "test", *arguments, "--seed", seed, "--count", count)["results"]
        return result
