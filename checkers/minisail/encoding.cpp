// Constraints as SMT-LIB.
//
// To refute a claim about a sequence, the solver has to build one, which is slow from a few dozen elements
// on. So a query that never compares vectors, and therefore sees only their lengths, gets only their lengths.
//
// The solver's count of its effort leaves out the size of the numbers, sequences and datatype values that it
// builds. So those are bounded here.
#include "checkers/minisail/encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <unordered_map>
#include <unordered_set>

#include "checkers/minisail/sorts.hpp"
#include "interpreters/minisail/operations.hpp"
#include "syntax/minisail/number.hpp"
#include "syntax/minisail/rules.hpp"

namespace soundcheck::minisail {
namespace {

using Form = Base::Form;

constexpr unsigned exact_exponents = 64;
constexpr std::size_t exact_lengths = 64;
/// Each product of variables can double the bits of the numbers that the solver computes with.
constexpr std::size_t most_solver_bits = std::size_t{1} << 17U;
/// Each product by a constant can add that constant's bits. Those of a small one are not counted.
constexpr std::size_t most_factor_bits = std::size_t{1} << 12U;
constexpr std::size_t small_factor_bits = 8;
constexpr const char* many_products = "within the limit on products in one query";
constexpr std::size_t most_powers = 12;
/// With more quotients than this, even by constants, a query is as hard as one that is not linear.
constexpr std::size_t easy_quotients = 8;
constexpr std::size_t large_quotient_weight = 3;  ///< One by a constant that is not small counts this often.
/// Each concatenation of n variables can make the sequences that the solver builds n times as long.
constexpr std::size_t most_elements = 1024;

/// How much of what can grow is given its meaning. The rest becomes functions of which nothing is known.
struct Quota {
  std::size_t products = SIZE_MAX;
  std::size_t copies = SIZE_MAX;
  std::size_t powers;
};

std::string numeral(const mpz_class& number, std::string_view suffix = "") {
  return number < 0 ? fmt::format("(- {})", numeral(-number, suffix)) : number.get_str().append(suffix);
}

std::string string_literal(std::string_view bytes) {
  std::string text = "\"";
  for (const char c : bytes) {
    const bool plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
    plain ? text += c : text += fmt::format("\\u{{{:x}}}", static_cast<unsigned char>(c));
  }
  return text + '"';
}

/// The solver's time is quadratic in the length of a string, a list or a sequence.
void spend_on_elements(std::size_t count) { Allowance::spend(count + count * count / 4); }

bool mentions(const Term* term, const Term* atom) {
  Allowance::spend();
  const auto* compound = as<Compound>(*term);
  return term == atom ||
         (compound && std::any_of(compound->operands.begin(), compound->operands.end(),
                                  [&](const Term* operand) { return mentions(operand, atom); }));
}

/// The equation, if the hypothesis only gives a name to a term. That can be satisfied whatever the term is.
const Compound* as_definition(const Term* hypothesis) {
  const auto* equation = as<Compound>(*hypothesis);
  if (!equation || equation->head.op != Op::equal) return nullptr;
  const auto* atom = as<Atom>(*equation->operands[0]);
  return atom && atom->fact == hypothesis && !mentions(equation->operands[1], equation->operands[0])
             ? equation
             : nullptr;
}

enum class Vectors : std::uint8_t { as_lengths, as_sequences, as_clipped_sequences };

class Encoder {
 public:
  Encoder(Names names, Vectors vectors, Quota quota, const RuleSet& rules)
      : names_(names),
        lengths_only_(vectors == Vectors::as_lengths),
        clipped_(vectors == Vectors::as_clipped_sequences),
        quota_(quota),
        rules_(rules) {}

  [[nodiscard]] bool compared_vectors() const { return compared_vectors_; }
  [[nodiscard]] bool overspent() const {
    return std::min(products_, quota_.products) > affordable().products;
  }
  /// What the solver can afford, with the constants that this script has.
  [[nodiscard]] Quota affordable() const {
    return {static_cast<std::size_t>(std::bit_width(most_solver_bits / (largest_bits_ + factor_bits_) / 2)),
            std::max<std::size_t>(4, most_elements / longest_vector_), quota_.powers};
  }

  Script script(std::span<const Term* const> hypotheses, const Term* goal) {
    for (const Term* hypothesis : hypotheses) {
      definition_ = as_definition(hypothesis);
      call("assert", {&hypothesis, 1});
      out_ += '\n';
    }
    definition_ = nullptr;
    out_ += "(assert ";
    call("not", {&goal, 1});
    script_.text += out_ + ")\n" + axioms_;
    query_bytes.enforce(script_.text.size() + script_.exactness.size());
    Allowance::spend((script_.text.size() + script_.exactness.size()) / 16);
    return std::move(script_);
  }

 private:
  /// (function item1 … itemn), where `write(i)` writes an item.
  template <class Write>
  void call(std::string_view function, std::size_t count, const Write& write) {
    query_bytes.enforce(out_.size() + script_.exactness.size() + axioms_.size());
    Allowance::spend(2 + count);
    out_.append("(").append(function);
    for (std::size_t i = 0; i < count; ++i) {
      out_ += ' ';
      write(i);
    }
    out_ += ')';
  }

  void call(std::string_view function, Terms operands) {
    call(function, operands.size(), [&](std::size_t i) { write(operands[i]); });
  }

  /// The text that `write()` adds.
  template <class Write>
  std::string copy_of(const Write& write) {
    const std::size_t start = out_.size();
    write();
    Allowance::spend((out_.size() - start) / 16);
    return out_.substr(start);
  }

  /// Whether the auxiliary function is still to be declared.
  bool is_new(const std::string& function) { return functions_.insert(function).second; }

  void approximate(const std::string& exact_if, const char* shortfall) {
    script_.exactness += fmt::format("(assert {})\n", exact_if);
    script_.shortfall = shortfall;
  }

  /// A tuple, vector, list, record or variant. `write(i, base)` writes the part that has this base type.
  template <class Write>
  void aggregate(const Base* base, std::size_t count, List<Symbol> labels, const Write& write) {
    base = resolved(base);
    if (base->form == Form::vector) longest_vector_ = std::max(longest_vector_, count);
    if (base->form == Form::list || (base->form == Form::vector && !lengths_only_)) spend_on_elements(count);
    const auto unit = [&](std::size_t i) {
      const auto element = [&](std::size_t) { write(i, base->parts[1]); };
      if (sorts_.sort(base).suffix.empty()) return call("seq.unit", 1, element);
      call("seq.unit", 1, [&](std::size_t) { call(sorts_.member("box", base), 1, element); });
    };
    if (base->form == Form::vector && lengths_only_) {
      out_ += fmt::format("({} {})", sorts_.member("vector", base), count);
    } else if (base->form == Form::vector && count == 0) {
      out_ += fmt::format("(as seq.empty {})", sorts_.sort(base).name);
    } else if (base->form == Form::vector && clipped_ && count > exact_lengths) {
      const std::string whole = copy_of([&] { call("seq.++", count, unit); });
      axioms_ += fmt::format("(assert (= ({} {}) {}))\n", clipped_length(base), whole, count);
    } else if (base->form == Form::vector) {
      count == 1 ? unit(0) : call("seq.++", count, unit);
    } else if (base->form == Form::list) {
      for (std::size_t i = 0; i < count; ++i) {
        out_ += '(' + sorts_.member("cons", base) + ' ';
        write(i, base->parts[0]);
        out_ += ' ';
      }
      out_.append(sorts_.member("nil", base)).append(count, ')');
    } else if (base->form == Form::tuple && base->parts.size() == count) {
      call(sorts_.member("tuple", base), count, [&](std::size_t i) { write(i, base->parts[i]); });
    } else if (base->form == Form::data) {
      const auto& members = base->data->members;
      const auto labelled = [&](const Data::Member& held) {
        const auto index =
            static_cast<std::size_t>(std::find(labels.begin(), labels.end(), held.label) - labels.begin());
        if (index < labels.size()) write(index, sorts_.member_base(*base, held));
      };
      if (base->data->is_record)
        return call(sorts_.member("record", base), members.size(),
                    [&](std::size_t i) { labelled(members[i]); });
      call(sorts_.member(labels.empty() ? Symbol() : labels[0], ".of", base), 1,
           [&](std::size_t) { std::for_each(members.begin(), members.end(), labelled); });
    }
  }

  // The solver's arithmetic is quadratic in the length of a number.
  std::string number(const Value& integer, std::string_view suffix = "") {
    const mpz_class digits = integer_of(integer);
    const std::size_t bits = mpz_sizeinbase(digits.get_mpz_t(), 2);
    Allowance::spend((bits / 64) * (bits / 64));
    largest_bits_ = std::max(largest_bits_, bits);
    return numeral(digits, suffix);
  }

  void write(const Value& value, const Base* base) {
    switch (value.kind) {
      case Kind::unit: out_ += sorts_.member("unit", base); return;
      case Kind::undefined: out_ += sorts_.member("undefined", base); return;
      case Kind::bit: out_ += value.flag ? "#b1" : "#b0"; return;
      case Kind::boolean: out_ += value.flag ? "true" : "false"; return;
      case Kind::integer: out_ += number(value); return;
      case Kind::string:
        spend_on_elements(value.bytes.size());
        out_ += string_literal(value.bytes);
        return;
      case Kind::real:
        out_ += "(/ " + number(*value.parts[0], ".0") + ' ' + number(*value.parts[1], ".0") + ')';
        return;
      default: break;
    }
    const auto parts =
        value.kind == Kind::list ? elements_of(value) : std::vector(value.parts.begin(), value.parts.end());
    aggregate(base, parts.size(), value.labels,
              [&](std::size_t i, const Base* part) { write(*parts[i], part); });
  }

  void write(const Term* term) {
    match(
        term->form, [&](const Constant& constant) { write(*constant.value, term->base); },
        [&](const Atom& atom) { write(atom, term); },
        [&](const Compound& compound) { write(compound, term->base); });
  }

  void write(const Atom& atom, const Term* term) {
    const auto [entry, added] = variables_.try_emplace(term, variables_.size());
    if (added) {
      const std::string& declared = sorts_.sort(term->base).name;
      Allowance::spend(4 * sorts_.sort(term->base).parts);
      std::string name =
          fmt::format("{}.{}", names_ == Names::readable ? symbol(atom.name.text()) : "x", entry->second);
      script_.text += fmt::format("(declare-const {} {})\n", name, declared);
      script_.variables.push_back({term, std::move(name)});
    }
    out_ += script_.variables[entry->second].name;
  }

  void write(const Compound& compound, const Base* base) {
    const auto& [head, operands] = compound;
    switch (head.op) {
      case Op::add: return call("+", operands);
      case Op::sum: return operands.size() == 1 ? write(operands[0]) : call("+", operands);
      case Op::subtract:
      case Op::negate: return call("-", operands);
      case Op::multiply: return product(operands, base);
      case Op::divide:
      case Op::modulo: return division(head.op, operands);
      case Op::power_of_two: return power_of_two(operands);
      case Op::less_equal: return call("<=", operands);
      case Op::less: return call(rules_.on(Switch::smt_less_not_strict) ? "<=" : "<", operands);
      case Op::greater: return call(">", operands);
      case Op::greater_equal: return call(">=", operands);
      case Op::equal:
      case Op::not_equal:
        compared_vectors_ |= &compound != definition_ && sorts_.sort(operands[0]->base).has_vectors;
        return call(head.op == Op::equal ? "=" : "distinct", operands);
      case Op::conjunction: return call("and", operands);
      case Op::disjunction: return call("or", operands);
      case Op::implication: return call("=>", operands);
      case Op::complement: return call("not", operands);
      case Op::length: return length(operands[0]);
      case Op::append: return call("str.++", operands);
      case Op::concat:
        return concatenation(operands.take(operands.size() - (misencoded(rules_, Op::concat) ? 1 : 0)));
      case Op::project:
        return call(sorts_.member(fmt::format("part{}", head.index), operands[0]->base), operands);
      case Op::field: return call(sorts_.member(head.labels[0], ".field", operands[0]->base), operands);
      case Op::update: return update(compound, *resolved(base));
      case Op::cons: return call(sorts_.member("cons", base), operands);
      case Op::tuple:
      case Op::vector:
      case Op::list:
      case Op::record:
      case Op::construct:
        return aggregate(base, operands.size(), head.labels,
                         [&](std::size_t i, const Base*) { write(compound.operands[i]); });
    }
  }

  void length(const Term* vector) {
    if (clipped_) {
      out_ += '(' + clipped_length(vector->base) + ' ';
      approximate(fmt::format("(<= (seq.len {}) {})", copy_of([&] { write(vector); }), exact_lengths),
                  "within the limit on the length of the vectors that it compares (64)");
      out_ += ')';
      return;
    }
    script_.measures |= !lengths_only_;
    if (!lengths_only_) return call("seq.len", {&vector, 1});
    call("abs", 1, [&](std::size_t) { call(sorts_.member("length", vector->base), {&vector, 1}); });
  }

  // The length, and past a bound some larger number.
  std::string clipped_length(const Base* vector) {
    const std::string& sequence = sorts_.sort(vector).name;
    std::string name = fmt::format("len!{:x}", std::hash<std::string>()(sequence));
    if (is_new(name)) {
      script_.text += fmt::format(
          "(declare-fun {0}.excess ({1}) Int)\n"
          "(define-fun {0} ((v {1})) Int (ite (<= (seq.len v) {2}) (seq.len v) (+ {2} 1 (abs ({0}.excess "
          "v)))))\n",
          name, sequence, exact_lengths);
    }
    return name;
  }

  /// `write(i)` writes a part.
  template <class Write>
  void join(Terms parts, const Write& write) {
    const auto is_open = [](const Term* part) { return !is<Constant>(*part); };
    const auto open = static_cast<std::size_t>(std::count_if(parts.begin(), parts.end(), is_open));
    // The first is always afforded, since the program's text bounds it.
    if (open > 1 && copies_ > 1 && copies_ * open > quota_.copies)
      return uninterpreted("join", parts.size(), parts[0]->base,
                           "within the limit on concatenations in one query", write);
    copies_ *= std::max<std::size_t>(open, 1);
    call("seq.++", parts.size(), write);
  }

  void concatenation(Terms parts) {
    if (clipped_) {
      const std::string measure = clipped_length(parts[0]->base);
      std::string sum;
      const auto part = [&](std::size_t i) {
        sum += fmt::format(" ({} {})", measure, copy_of([&] { write(parts[i]); }));
      };
      const std::string whole = copy_of([&] { join(parts, part); });
      axioms_ += fmt::format("(assert (= ({} {}) (+ 0{})))\n", measure, whole, sum);
      return;
    }
    if (!lengths_only_) return join(parts, [&](std::size_t i) { write(parts[i]); });
    call(sorts_.member("vector", parts[0]->base), 1,
         [&](std::size_t) { call("+", parts.size(), [&](std::size_t i) { length(parts[i]); }); });
  }

  void product(Terms operands, const Base* base) {
    const auto* factor = as<Constant>(*operands[is<Constant>(*operands[0]) ? 0 : 1]);
    affords(factor) ? call("*", operands) : uninterpreted("times", operands, base, many_products);
  }

  /// Counts a product or a quotient, by this constant if it is not null.
  bool affords(const Constant* factor) {
    script_.nonlinear |= factor == nullptr;
    if (!factor) return ++products_ <= quota_.products;
    const mpq_class number = rational_of(*factor->value);
    const std::size_t bits =
        mpz_sizeinbase(number.get_num_mpz_t(), 2) + mpz_sizeinbase(number.get_den_mpz_t(), 2);
    if (bits <= small_factor_bits) return true;
    if (factor_bits_ > most_factor_bits) return false;
    factor_bits_ += bits - small_factor_bits;
    return true;
  }

  /// Writes an operation as a function of which nothing is known. What follows from that is still valid.
  template <class Write>
  void uninterpreted(std::string_view operation, std::size_t count, const Base* base, const char* shortfall,
                     const Write& write) {
    const std::string& sort = sorts_.sort(base).name;
    const std::string function = fmt::format("{}.{}!{:x}", operation, count, std::hash<std::string>()(sort));
    if (is_new(function)) {
      script_.text += "(declare-fun " + function + " (";
      for (std::size_t i = 0; i < count; ++i) script_.text += sort + ' ';
      script_.text += ") " + sort + ")\n";
      approximate("false", shortfall);
    }
    call(function, count, write);
  }

  void uninterpreted(std::string_view operation, Terms operands, const Base* base, const char* shortfall) {
    uninterpreted(operation, operands.size(), base, shortfall, [&](std::size_t i) { write(operands[i]); });
  }

  // SMT-LIB leaves division by 0 open, so the interpreter's choice is written out.
  void division(Op op, Terms operands) {
    const char* const function = op == Op::divide ? "div" : "mod";
    const auto* divisor = as<Constant>(*operands[1]);
    const bool large =
        divisor && mpz_sizeinbase(integer_of(*divisor->value).get_mpz_t(), 2) > small_factor_bits;
    quotients_ += large ? large_quotient_weight : 1;
    script_.nonlinear |= quotients_ > easy_quotients;
    if (!affords(divisor)) return uninterpreted(function, operands, primitive(Kind::integer), many_products);
    if (divisor && sign_of(*divisor->value) != 0) {
      if (!misencoded(rules_, op) || integer_of(*divisor->value) == 1) return call(function, operands);
      return call(function, 2, [&](std::size_t i) {
        i == 0 ? write(operands[0]) : void(out_ += numeral(integer_of(*divisor->value) - 1));
      });
    }
    if (const std::string total = fmt::format("{}.total", function); is_new(total)) {
      script_.text += fmt::format("(define-fun {} ((n Int) (d Int)) Int (ite (= d 0) {} ({} n d)))\n", total,
                                  op == Op::divide ? "0" : "n", function);
    }
    call(fmt::format("{}.total", function), operands);
  }

  // That 2ⁿ is above n, and not negative, is told outright, since a search of the table for that is slow.
  void power_of_two(Terms operands) {
    std::string exponent;
    const auto write_exponent = [&](std::size_t) { exponent = copy_of([&] { write(operands[0]); }); };
    const std::string power = copy_of([&] {
      if (++script_.powers > quota_.powers) {
        return uninterpreted("exp", 1, primitive(Kind::integer),
                             "within the limit on uses of exp in one query (12)", write_exponent);
      }
      declare_powers();
      call("exp2", 1, write_exponent);
      approximate(fmt::format("(<= {} {})", exponent, exact_exponents),
                  "within the limit on the exponent of exp (64)");
    });
    axioms_ += fmt::format("(assert (and (>= {0} 0) (> {0} {1})))\n", power, exponent);
  }

  // A table, and past it some larger number.
  void declare_powers() {
    if (is_new("exp2")) {
      largest_bits_ = std::max<std::size_t>(largest_bits_, exact_exponents);
      script_.text += "(declare-fun exp2.excess (Int) Int)\n(define-fun exp2 ((n Int)) Int (ite (< n 0) 0";
      for (unsigned n = 0; n <= exact_exponents; ++n)
        script_.text += fmt::format(" (ite (<= n {}) {}", n, numeral(mpz_class(1) << n));
      script_.text +=
          fmt::format(" (+ {} n (abs (exp2.excess n))){}\n", numeral(mpz_class(1) << exact_exponents),
                      std::string(exact_exponents + 3, ')'));
    }
  }

  // The new fields are in the scope of `old`, but none of them mentions it without binding it again.
  void update(const Compound& compound, const Base& record) {
    List<Symbol> labels = compound.head.labels;
    if (rules_.on(Switch::smt_update_drops_fields)) labels = labels.take(1);
    const auto& fields = record.data->members;
    out_ += "(let ((old ";
    write(compound.operands[0]);
    out_ += ")) ";
    call(sorts_.member("record", &record), fields.size(), [&](std::size_t i) {
      const auto changed =
          static_cast<std::size_t>(std::find(labels.begin(), labels.end(), fields[i].label) - labels.begin());
      if (changed < labels.size()) return write(compound.operands[changed + 1]);
      out_ += fmt::format("({} old)", sorts_.member(fields[i].label, ".field", &record));
    });
    out_ += ')';
  }

  Names names_;
  bool lengths_only_;
  bool clipped_;
  Quota quota_;
  const RuleSet& rules_;
  Script script_;
  Sorts sorts_{script_.text, names_, lengths_only_};
  std::string out_;
  std::string axioms_;  // Facts about the operations that are known only in part.
  std::size_t products_ = 0;
  std::size_t quotients_ = 0;
  std::size_t copies_ = 1;
  std::size_t longest_vector_ = 4;
  std::size_t largest_bits_ = 2;
  std::size_t factor_bits_ = 0;
  const Compound* definition_ = nullptr;
  bool compared_vectors_ = false;
  std::unordered_set<std::string> functions_;  // The auxiliary ones that have been declared.
  std::unordered_map<const Term*, std::size_t> variables_;
};

}  // namespace

// Each pass shows whether another is needed. Only the second sees the elements of vectors.
Script encode(std::span<const Term* const> hypotheses, const Term* goal, Names names, const RuleSet& rules,
              Detail detail) {
  Vectors vectors = Vectors::as_lengths;
  Quota quota{.powers = detail == Detail::opaque_powers ? 0 : most_powers};
  for (;;) {
    Encoder encoder(names, vectors, quota, rules);
    Script script = encoder.script(hypotheses, goal);
    const bool needs_sequences = vectors == Vectors::as_lengths && encoder.compared_vectors();
    if (!needs_sequences && !encoder.overspent()) return script;
    if (needs_sequences)
      vectors = detail == Detail::clipped_lengths ? Vectors::as_clipped_sequences : Vectors::as_sequences;
    quota = encoder.affordable();
  }
}

bool misencoded(const RuleSet& rules, Op op) {
  return (op == Op::less && rules.on(Switch::smt_less_not_strict)) ||
         (op == Op::modulo && rules.on(Switch::smt_mod_drops_last)) ||
         (op == Op::concat && rules.on(Switch::smt_concat_drops_part));
}

}  // namespace soundcheck::minisail
