# The bugs that PLT Redex's benchmark seeds in two of its models, as edits of our definitions of those models.
# lists-N is Redex's stlc+lists/stlc-N, and poly-N is its poly-stlc/poly-stlc-N.
#
# `old` occurs exactly once in `file`, and `new` takes its place. The edited rules accept `witness`, which then breaks
# progress or preservation. Each file is run through the description that has its name.

- name: lists-1
  file: stlc-lists.ott
  about: the argument is compared with the function's result type
  old: "G |- N : T1\n"
  new: "G |- N : T2\n"
  witness: "(hd 7)"

- name: lists-2
  file: stlc-lists.ott
  about: a whole cons is not a value
  old: "value M\nvalue N\n------------------ :: cons\nvalue ((cons M) N)\n"
  new: ""
  witness: "((cons 7) nil)"

- name: lists-3
  file: stlc-lists.ott
  about: application reads the function's type backwards
  old: "G |- M : (T1 → T2)\n"
  new: "G |- M : (T2 → T1)\n"
  witness: "((λ (k int) nil) nil)"

- name: lists-4
  file: stlc-lists.ott
  about: cons is said to return an element, and not a list
  old: "cons has (int → ((list int) → (list int)))"
  new: "cons has (int → ((list int) → int))"
  witness: "((+ 1) ((cons 7) nil))"

- name: lists-5
  file: stlc-lists.ott
  about: tl returns the head
  old: "(tl ((cons M) N)) --> N"
  new: "(tl ((cons M) N)) --> M"
  witness: "(tl ((cons 7) nil))"

- name: lists-6
  file: stlc-lists.ott
  about: hd takes apart a cons that lacks its tail, and not a whole list
  old: "value N\n----------------------- :: hd\n(hd ((cons M) N)) --> M\n"
  new: "----------------------- :: hd\n(hd (cons M)) --> M\n"
  witness: "(hd ((cons 7) nil))"

- name: lists-7
  file: stlc-lists.ott
  about: no step is taken inside an argument
  old: "value M\nN --> N'\n---------------- :: app_right\n(M N) --> (M N')\n"
  new: ""
  witness: "(cons ((+ 3) 4))"

- name: lists-8
  file: stlc-lists.ott
  about: look-up gives int for every bound variable
  old: "x : T in G, x : T\n"
  new: "x : int in G, x : T\n"
  witness: "((λ (k (list int)) k) nil)"

- name: lists-9
  file: stlc-lists.ott
  about: look-up gives the innermost binder's type, whatever the name
  old: "x : T in G, x : T\n\nx <> y\nx : T in G\n------------------ :: further\nx : T in G, y : T1\n"
  new: "x : T in G, y : T\n"
  witness: "((λ (k int) (λ (f (int → int)) k)) 7)"

- name: poly-1
  file: poly-stlc.ott
  about: the argument is compared with the function's result type
  old: "G |- N : T1\n"
  new: "G |- N : T2\n"
  witness: "([hd @ int] 7)"

- name: poly-2
  file: poly-stlc.ott
  about: a whole cons is not a value
  old: "value M\nvalue N\n------------------------ :: cons\nvalue (([cons @ T] M) N)\n"
  new: ""
  witness: "(([cons @ int] 7) [nil @ int])"

- name: poly-3
  file: poly-stlc.ott
  about: application reads the function's type backwards
  old: "G |- M : (T1 → T2)\n"
  new: "G |- M : (T2 → T1)\n"
  witness: "((λ (k int) +) +)"

- name: poly-4
  file: poly-stlc.ott
  about: cons is said to return an element, and not a list
  old: "cons has (∀ α (α → ((list α) → (list α))))"
  new: "cons has (∀ α (α → ((list α) → α)))"
  witness: "((+ 1) (([cons @ int] 7) [nil @ int]))"

- name: poly-5
  file: poly-stlc.ott
  about: tl returns the head
  old: "([tl @ T] (([cons @ T] M) N)) --> N"
  new: "([tl @ T] (([cons @ T] M) N)) --> M"
  witness: "([tl @ int] (([cons @ int] 7) [nil @ int]))"

- name: poly-6
  file: poly-stlc.ott
  about: hd takes apart a cons that lacks its tail, and not a whole list
  old: "value N\n----------------------------------- :: hd\n([hd @ T] (([cons @ T] M) N)) --> M\n"
  new: "----------------------------------- :: hd\n([hd @ T] ([cons @ T] M)) --> M\n"
  witness: "([hd @ int] (([cons @ int] 7) [nil @ int]))"

- name: poly-7
  file: poly-stlc.ott
  about: no step is taken inside an argument
  old: "value M\nN --> N'\n---------------- :: app_right\n(M N) --> (M N')\n"
  new: ""
  witness: "(+ ((+ 3) 4))"

- name: poly-8
  file: poly-stlc.ott
  about: look-up gives int for every bound variable
  old: "x : T in G, x : T\n"
  new: "x : int in G, x : T\n"
  witness: "((λ (k (list int)) k) [nil @ int])"

- name: poly-9
  file: poly-stlc.ott
  about: look-up gives the innermost binder's type, whatever the name
  old: "x : T in G, x : T\n\nx <> y\nx : T in G\n------------------ :: further\nx : T in G, y : T1\n"
  new: "x : T in G, y : T\n"
  witness: "((λ (k int) (λ (f (int → int)) k)) 7)"
