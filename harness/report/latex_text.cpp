#include "harness/report/latex_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <map>
#include <optional>
#include <sstream>

#include "syntax/unicode.hpp"

namespace soundcheck::latex {
namespace {

/// TeX's classes of math symbols, which decide the space around them, and letters of the typewriter font.
enum class Class : std::uint8_t { ordinary, relation, binary, punctuation, typewriter };

// Each table is pairs of a character and its LaTeX.
constexpr const char* ordinary_symbols = R"(
  α \alpha β \beta γ \gamma δ \delta ε \varepsilon ϵ \epsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa λ \lambda
  μ \mu µ \mu ν \nu ξ \xi ο o π \pi ρ \rho ς \varsigma σ \sigma τ \tau υ \upsilon φ \varphi ϕ \phi χ \chi ψ \psi
  ω \omega Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Υ \Upsilon Φ \Phi Ψ \Psi Ω \Omega ℓ \ell
  ⟨ \langle ⟩ \rangle ⟦ [\![ ⟧ ]\!] ⌊ \lfloor ⌋ \rfloor ⌈ \lceil ⌉ \rceil … \ldots ⋯ \cdots ∅ \emptyset ∞ \infty
  □ \square ■ \blacksquare ◇ \Diamond ¬ \neg ∀ \forall ∃ \exists ∄ \nexists ⊤ \top ⊥ \bot ✓ \checkmark † \dagger
  ℕ \mathbb{N} ℤ \mathbb{Z} ℚ \mathbb{Q} ℝ \mathbb{R} ′ {}' ″ {}'' · {\cdot} • {\bullet} ‖ \| ° {}^\circ
  ⁰ {}^0 ¹ {}^1 ² {}^2 ³ {}^3 ⁴ {}^4 ⁵ {}^5 ⁶ {}^6 ⁷ {}^7 ⁸ {}^8 ⁹ {}^9 ⁿ {}^n ⁺ {}^+ ⁻ {}^-
  ₀ {}_0 ₁ {}_1 ₂ {}_2 ₃ {}_3 ₄ {}_4 ₅ {}_5 ₆ {}_6 ₇ {}_7 ₈ {}_8 ₉ {}_9 ᵢ {}_i ⱼ {}_j ₖ {}_k ₙ {}_n
  – \textrm{--} — \textrm{---} ‘ \textrm{`} ’ \textrm{'} “ \textrm{``} ” \textrm{''} § \mathsection)";
constexpr const char* relations = R"(
  ⊢ \vdash ⊬ \nvdash ⊣ \dashv ⊨ \models ⊭ \nvDash → \rightarrow ← \leftarrow ↔ \leftrightarrow ⟶ \longrightarrow
  ⟵ \longleftarrow ⇒ \Rightarrow ⇐ \Leftarrow ⇔ \Leftrightarrow ⟹ \Longrightarrow ⟸ \Longleftarrow ↦ \mapsto
  ⟼ \longmapsto ⇝ \rightsquigarrow ↝ \rightsquigarrow ↛ \nrightarrow ↪ \hookrightarrow ⇀ \rightharpoonup
  ↑ \uparrow ↓ \downarrow ⇑ \Uparrow ⇓ \Downarrow ∈ \in ∉ \notin ∋ \ni ⊂ \subset ⊃ \supset ⊆ \subseteq ⊇ \supseteq
  ⊈ \nsubseteq ⊑ \sqsubseteq ⊒ \sqsupseteq ≤ \leq ≥ \geq ≠ \neq ≡ \equiv ≢ \not\equiv ≈ \approx ∼ \sim ≃ \simeq
  ≅ \cong ≲ \lesssim ≳ \gtrsim ≺ \prec ≼ \preceq ≜ \triangleq ≮ \nless ∣ \mid ∥ \parallel)";
constexpr const char* binary_operators = R"(
  − - × \times ÷ \div ± \pm ∘ \circ ∗ \ast ⋆ \star ∪ \cup ∩ \cap ⊎ \uplus ∖ \setminus ⊔ \sqcup ⊓ \sqcap ∧ \wedge
  ∨ \vee ⊕ \oplus ⊗ \otimes ▹ \triangleright ▷ \rhd ◃ \triangleleft ◁ \lhd)";
constexpr const char* accented_letters = R"(
  à \`a á \'a â \^a ã \~a ä \"a ç \c{c} è \`e é \'e ê \^e ë \"e ì \`{\i} í \'{\i} î \^{\i} ï \"{\i} ñ \~n ò \`o
  ó \'o ô \^o õ \~o ö \"o ù \`u ú \'u û \^u ü \"u ý \'y ÿ \"y À \`A Á \'A Â \^A Ã \~A Ä \"A Ç \c{C} È \`E É \'E
  Ê \^E Ë \"E Í \'I Î \^I Ñ \~N Ó \'O Ô \^O Ö \"O Ú \'U Ü \"U ß {\ss} æ {\ae} Æ {\AE} ø {\o} Ø {\O} œ {\oe}
  å \r{a} č \v{c} š \v{s} ž \v{z})";

constexpr double typewriter_width = 4.25;
constexpr double relation_width = 14;
constexpr double subscript_width = 4.5;

/// The least that is never split between lines.
struct Atom {
  std::string latex;
  Class kind = Class::ordinary;
  double width = 0;
  bool space = false;
  int nesting = 0;  ///< 1 if it opens a bracket, and -1 if it closes one.
  bool marked = false;
};

std::optional<Atom> symbol(std::string_view character) {
  static const auto table = [] {
    std::map<std::string, Atom, std::less<>> atoms;
    const auto add = [&](const char* pairs, Class kind, double width) {
      std::istringstream in(pairs);
      for (std::string key, latex; in >> key >> latex;) {
        const bool wide =
            latex.starts_with("\\long") || latex.starts_with("\\Long") || latex.ends_with("dots");
        atoms[key] = {latex, kind, width + (wide ? 7 : 0)};
      }
    };
    add(ordinary_symbols, Class::ordinary, 6.5);
    add(relations, Class::relation, relation_width);
    add(binary_operators, Class::binary, 12);
    add(accented_letters, Class::typewriter, typewriter_width);
    return atoms;
  }();
  const auto found = table.find(character);
  return found == table.end() ? std::nullopt : std::optional(found->second);
}

/// Printable ASCII for \texttt. Slots are the same in the encodings OT1 and T1, apart from the two quotes.
std::string typewriter(std::string_view ascii) {
  std::string latex;
  for (const char c : ascii) {
    if (c == '\'' || c == '`') {
      latex += fmt::format(R"({{\fontencoding{{OT1}}\selectfont\symbol{{{}}}}})", c == '`' ? 18 : 13);
    } else if (std::string_view(R"(\{}$&#^_%~")").find(c) != std::string_view::npos) {
      latex += fmt::format("\\symbol{{{}}}", static_cast<int>(c));
    } else {
      latex += c;
    }
  }
  return latex;
}

Atom typed(std::string_view ascii) {
  return {typewriter(ascii), Class::typewriter, typewriter_width * static_cast<double>(ascii.size()),
          ascii == " "};
}

/// One character. What pdflatex has no glyph for is spelt by its code.
Atom atom_of(std::string_view character) {
  const std::optional<char32_t> code = first_character(character).code;
  if (code && *code >= ' ' && *code <= '~') return typed(character);
  if (const auto known = symbol(character)) return *known;
  if (!code || *code < 0x80)
    return typed(fmt::format("\\x{:02X}", static_cast<unsigned char>(character.front())));
  return typed(fmt::format("<U+{:04X}>", static_cast<std::uint32_t>(*code)));
}

int nesting_of(std::string_view text) {
  if (text == "(" || text == "[" || text == "{" || text == "⟨") return 1;
  return text == ")" || text == "]" || text == "}" || text == "⟩" ? -1 : 0;
}

std::string in_math(const Atom& atom) {
  return atom.kind == Class::typewriter ? fmt::format("\\texttt{{{}}}", atom.latex) : atom.latex;
}

double letters_width(std::string_view word) {
  double width = 0;
  for (const char c : word) width += std::isupper(static_cast<unsigned char>(c)) != 0 ? 7.8 : 4.9;
  return width;
}

Atom metavariable(const Lexeme& lexeme) {
  Atom atom{std::string(lexeme.text), Class::ordinary, letters_width(lexeme.text) + 0.6};
  if (lexeme.text.size() > 1) {
    const bool ascii = first_character(lexeme.text).bytes == 1;
    atom.latex = ascii ? fmt::format("\\mathit{{{}}}", prose(lexeme.text)) : in_math(atom_of(lexeme.text));
    if (!ascii) atom.width = 7;
  }
  atom.latex.append(lexeme.primes, '\'');
  std::string index(lexeme.subscript);
  if (const std::size_t minus = index.find("−"); minus != std::string::npos)
    index.replace(minus, std::string_view("−").size(), "-");
  if (!index.empty()) atom.latex += index == "opt" ? "_{\\mathit{opt}}" : fmt::format("_{{{}}}", index);
  atom.width +=
      std::max(subscript_width * static_cast<double>(index.size()), 2.8 * static_cast<double>(lexeme.primes));
  return atom;
}

/// `spaced` says that there is a space on each side, which is what makes an operator infix.
Atom math_symbol(std::string_view text, bool spaced) {
  const auto is = [&](std::initializer_list<std::string_view> texts) {
    return std::find(texts.begin(), texts.end(), text) != texts.end();
  };
  const std::string same(text);
  if (is({"(", ")", "[", "]", ".", "/"})) return {same, Class::ordinary, 4};
  if (is({"{", "}"})) return {"\\" + same, Class::ordinary, 5};
  if (is({",", ";"})) return {same, Class::punctuation, 4.5};
  if (is({"|"})) return spaced ? Atom{"\\mid", Class::relation, 8.5} : Atom{same, Class::ordinary, 3};
  if (is({":"})) return {same, Class::relation, 8.5};
  if (is({"=", "<", ">", "<:", ":>", ":=", "::"})) return {same, Class::relation, relation_width + 1};
  Atom atom = is({"+", "-", "*"})                         ? Atom{same, Class::binary, 12}
              : first_character(text).bytes < text.size() ? typed(text)
                                                          : atom_of(text);
  if (atom.kind == Class::typewriter) return {in_math(atom), Class::ordinary, atom.width * 1.25};
  if (atom.kind == Class::binary && !spaced) return {"{" + atom.latex + "}", Class::ordinary, 8};
  return atom;
}

/// TeX makes the space around operators, so a typed space beside one only marks a place to break the line.
void absorb_spaces(std::vector<Atom>& atoms) {
  const auto spaces_itself = [](const Atom& atom) {
    return atom.kind == Class::relation || atom.kind == Class::binary;
  };
  for (std::size_t i = 1; i + 1 < atoms.size(); ++i) {
    if (atoms[i].space && (spaces_itself(atoms[i - 1]) || spaces_itself(atoms[i + 1]) ||
                           atoms[i - 1].kind == Class::punctuation))
      atoms[i] = {.latex = " ", .space = true, .marked = atoms[i].marked};
  }
}

/// Keeps TeX from running a command into a letter, dropping a space, or making a ligature such as -- or <<.
void append(std::string& latex, const Atom& atom, Class previous) {
  const char last = latex.empty() ? '\0' : latex.back();
  const char next = atom.latex.front();
  if (atom.kind != Class::typewriter) {
    if (std::isalpha(static_cast<unsigned char>(last)) != 0 &&
        std::isalpha(static_cast<unsigned char>(next)) != 0)
      latex += ' ';
  } else if (previous == Class::typewriter && last == next &&
             std::string_view(" -<>,").find(next) != std::string_view::npos) {
    latex += "{}";
  }
  latex += atom.latex;
}

Line set_line(std::span<const Atom> atoms) {
  Line line;
  Class previous = Class::ordinary;
  bool underlining = false;
  for (const Atom& atom : atoms) {
    const bool typing = atom.kind == Class::typewriter;
    if (previous == Class::typewriter && (!typing || atom.marked != underlining)) {
      line.math += '}';
      previous = Class::ordinary;
    }
    if (atom.marked != underlining) line.math += atom.marked ? "\\underline{" : "}";
    underlining = atom.marked;
    if (typing && previous != Class::typewriter) line.math += "\\texttt{";
    append(line.math, atom, previous);
    line.width += atom.width;
    previous = atom.kind;
  }
  line.math.append((previous == Class::typewriter ? 1U : 0U) + (underlining ? 1U : 0U), '}');
  return line;
}

/// Whether the atom is a turnstile, an arrow or the like, which divides a judgement.
bool divides(const Atom& atom) {
  return atom.kind == Class::relation && atom.latex.starts_with('\\') && atom.latex != "\\mid";
}

/// Where the first line ends: best at a space late in the line, outside brackets, and before an arrow or
/// after a comma, leaving more than a scrap for the next line.
std::size_t line_end(std::span<const Atom> atoms, double width) {
  double ahead = 0;
  for (std::size_t i = 0; i < atoms.size() && ahead < 2 * width; ++i) ahead += atoms[i].width;
  std::size_t best = 0;
  double best_score = 0;
  double used = 0;
  int depth = 0;
  for (std::size_t i = 0; i < atoms.size(); ++i) {
    if (atoms[i].space && i > 0 && i + 1 < atoms.size()) {
      const bool after_comma = atoms[i - 1].latex == "," || atoms[i - 1].latex == ";";
      const double score = used / width - 0.15 * std::clamp(depth, -2, 3) +
                           (divides(atoms[i + 1]) ? 0.45 : 0) + (after_comma ? 0.15 : 0) -
                           (ahead - used < width / 5 ? 0.3 : 0);
      if (best == 0 || score >= best_score) {
        best = i;
        best_score = score;
      }
    }
    used += atoms[i].width;
    depth += atoms[i].nesting;
    if (used > width && i > 0) return best > 0 ? best : i;
  }
  return atoms.size();
}

Lines set_lines(std::span<const Atom> atoms, double width) {
  Lines lines;
  do {
    const std::size_t end = line_end(atoms, width);
    lines.push_back(set_line(atoms.first(end)));
    atoms = atoms.subspan(end < atoms.size() && atoms[end].space ? end + 1 : end);
  } while (!atoms.empty());
  return lines;
}

}  // namespace

Lines formula(std::string_view text, const Notation& notation, double width) {
  if (notation.verbatim()) {
    constexpr double enlarged = 1.25;  // From \footnotesize to the normal size.
    Lines lines = verbatim(text, width / enlarged);
    for (Line& line : lines) line.width *= enlarged;
    return lines;
  }
  using Kind = Lexeme::Kind;
  const std::vector<Lexeme> lexemes = notation.read(text);
  std::vector<Atom> atoms;
  for (std::size_t i = 0; i < lexemes.size(); ++i) {
    const Lexeme& lexeme = lexemes[i];
    const bool spaced = i > 0 && i + 1 < lexemes.size() && lexemes[i - 1].kind == Kind::space &&
                        lexemes[i + 1].kind == Kind::space;
    switch (lexeme.kind) {
      case Kind::metavariable: atoms.push_back(metavariable(lexeme)); break;
      case Kind::word:
        atoms.push_back(
            {fmt::format("\\mathsf{{{}}}", prose(lexeme.text)), Class::ordinary, letters_width(lexeme.text)});
        break;
      case Kind::number:
        atoms.push_back({std::string(lexeme.text), Class::ordinary, letters_width(lexeme.text)});
        break;
      case Kind::symbol: atoms.push_back(math_symbol(lexeme.text, spaced)); break;
      case Kind::space: atoms.push_back({"\\;", Class::ordinary, 2.8, true}); break;
    }
    if (lexeme.kind == Kind::symbol && !lexeme.subscript.empty()) {
      atoms.back().latex += fmt::format("_{{{}}}", lexeme.subscript);
      atoms.back().width += subscript_width;
    }
    atoms.back().nesting = nesting_of(lexeme.text);
  }
  absorb_spaces(atoms);
  return set_lines(atoms, width);
}

Lines verbatim(std::string_view text, double width, Span marked) {
  std::vector<Atom> atoms;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view character = text.substr(at, first_character(text.substr(at)).bytes);
    Atom atom = atom_of(character);
    const bool spaced = at > 0 && text[at - 1] == ' ' && text.substr(at + character.size()).starts_with(' ');
    if (!spaced && (atom.kind == Class::relation || atom.kind == Class::binary))
      atom = {"{" + atom.latex + "}", Class::ordinary, atom.width - 4};
    atom.nesting = nesting_of(character);
    atom.marked = at >= marked.begin && at < marked.end;
    atoms.push_back(std::move(atom));
    at += character.size();
  }
  absorb_spaces(atoms);
  return set_lines(atoms, width);
}

Line stacked(const Lines& lines) {
  if (lines.size() == 1) return lines.front();
  // Not \\, which mathpartir takes for the end of a premise. The braces keep a [ or a * from being its
  // option.
  Line box{"\\begin{array}{@{}c@{}}"};
  for (const Line& line : lines) {
    box.math += fmt::format("{}{}", &line == &lines.front() ? "" : "\\tabularnewline\n{}", line.math);
    box.width = std::max(box.width, line.width);
  }
  box.math += "\\end{array}";
  return box;
}

std::string prose(std::string_view text) {
  std::string latex;
  while (!text.empty()) {
    const std::string_view character = text.substr(0, first_character(text).bytes);
    const char c = character.front();
    if (std::isalnum(static_cast<unsigned char>(c)) != 0 ||
        std::string_view(" .,:;()'/+-*=").find(c) != std::string_view::npos) {
      latex += c;
    } else {
      latex += c == '_' ? "\\_" : fmt::format("${}$", in_math(atom_of(character)));
    }
    text.remove_prefix(character.size());
  }
  return latex;
}

}  // namespace soundcheck::latex
