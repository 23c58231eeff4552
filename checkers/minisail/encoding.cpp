// Integers, reals, booleans and strings are SMT-LIB's own. A bit is a bit-vector of width 1, and a vector is
// a sequence. Tuples, records, unions, lists and unit are datatypes. A type with no structure is Int: any
// refutation in another sort can be copied into an infinite one.
//
// To refute a claim about a sequence, the solver has to build one, which is slow from a few dozen elements
// on. So a query that never compares vectors, and therefore sees only their lengths, gets only their lengths.
#include "checkers/minisail/encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "interpreters/minisail/operations.hpp"
#include "syntax/errors.hpp"
#include "syntax/minisail/number.hpp"
#include "syntax/minisail/rules.hpp"

namespace soundcheck::minisail {
namespace {

using Form = Base::Form;

constexpr unsigned exact_exponents = 64;
constexpr std::size_t max_script_bytes = std::size_t{64} << 20U;

std::string symbol(std::string_view name) {
  std::string text(name);
  std::replace(text.begin(), text.end(), '\'', '^');
  return text;
}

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

bool mentions(const Term* term, const Term* atom) {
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

enum class Vectors : std::uint8_t { as_lengths, as_sequences };

class Encoder {
 public:
  Encoder(Names names, Vectors vectors, const RuleSet& rules)
      : names_(names), lengths_only_(vectors == Vectors::as_lengths), rules_(rules) {}

  [[nodiscard]] bool compared_vectors() const { return compared_vectors_; }

  Script script(std::span<const Term* const> hypotheses, const Term* goal) {
    for (const Term* hypothesis : hypotheses) {
      definition_ = as_definition(hypothesis);
      call("assert", {&hypothesis, 1});
      out_ += '\n';
    }
    definition_ = nullptr;
    out_ += "(assert ";
    call("not", {&goal, 1});
    script_.text += out_ + ")\n";
    return std::move(script_);
  }

 private:
  /// A sort, and for a datatype the suffix that the names of its constructors and selectors have.
  struct Sort {
    std::string name;
    std::string suffix{};
    bool has_vectors = false;
  };

  const Sort& sort(const Base* base) {
    base = widened(base);
    if (const auto known = sorts_.find(base); known != sorts_.end()) {
      vector_sorts_ += known->second.has_vectors ? 1 : 0;
      return known->second;
    }
    if (++depth_ > max_nesting || sorts_.size() > max_script_bytes / 256) throw TooLarge();
    const std::size_t before = vector_sorts_;
    vector_sorts_ += base->form == Form::vector ? 1 : 0;
    Sort made = new_sort(*base);
    made.has_vectors = vector_sorts_ > before;
    --depth_;
    return sorts_.emplace(base, std::move(made)).first->second;
  }

  // In a list of constructors, % stands for the suffix.
  Sort new_sort(const Base& base) {
    std::string fields;
    switch (base.form) {
      case Form::primitive: return primitive_sort(base.kind);
      case Form::vector:
        if (lengths_only_) return datatype("Vector", "(vector% (length% Int))");
        return {fmt::format("(Seq {})", sort(base.parts[1]).name)};
      case Form::list:
        return datatype("List",
                        fmt::format("(nil%) (cons% (head% {}) (tail% List%))", sort(base.parts[0]).name));
      case Form::tuple:
        for (std::size_t i = 0; i < base.parts.size(); ++i)
          fields += fmt::format(" (part{}% {})", i + 1, sort(base.parts[i]).name);
        return datatype("Tuple", fmt::format("(tuple%{})", fields));
      case Form::data: break;
      default: return {"Int"};
    }
    const Data& data = *base.data;
    for (const Data::Member& member : data.members) {
      const std::string label = symbol(member.label.text());
      const std::string& part = sort(member_base(base, member)).name;
      fields += data.is_record ? fmt::format(" ({}.field% {})", label, part)
                               : fmt::format("({0}.of% ({0}.payload% {1}))", label, part);
    }
    if (!data.is_record && (data.open || data.members.empty())) fields += "(later% (later.index% Int))";
    return datatype(symbol(data.name.text()) + ".type",
                    data.is_record ? fmt::format("(record%{})", fields) : fields);
  }

  Sort primitive_sort(Kind kind) {
    switch (kind) {
      case Kind::unit: return datatype("Unit", "(unit%)");
      case Kind::undefined: return datatype("Undef", "(undefined%)");
      case Kind::bit: return {"(_ BitVec 1)"};
      case Kind::boolean: return {"Bool"};
      case Kind::real: return {"Real"};
      case Kind::string: return {"String"};
      default: return {"Int"};
    }
  }

  Sort datatype(const std::string& name, const std::string& constructors) {
    const std::string declaration = fmt::format("(declare-datatypes (({}% 0)) (({})))\n", name, constructors);
    const auto [entry, is_new] = suffixes_.try_emplace(declaration);
    if (is_new) {
      entry->second = fmt::format(
          "!{:x}", names_ == Names::readable ? suffixes_.size() : std::hash<std::string>()(declaration));
      for (const char c : declaration) c == '%' ? script_.text += entry->second : script_.text += c;
    }
    return {name + entry->second, entry->second};
  }

  const Base* member_base(const Base& owner, const Data::Member& member) {
    if (owner.parts.empty()) return member.type.base;
    std::size_t next = 0;
    const auto argument = [&](Symbol variable) { return TypeArgument{variable, owner.parts[next++]}; };
    return Unifier(arena_).substitute(member.type.base, arena_.map(owner.data->variables, argument));
  }

  std::string member(std::string_view name, const Base* owner) {
    return std::string(name) + sort(owner).suffix;
  }
  std::string member(Symbol label, std::string_view role, const Base* owner) {
    return member(symbol(label.text()).append(role), owner);
  }

  /// (function item1 … itemn), where `write(i)` writes an item.
  template <class Write>
  void call(std::string_view function, std::size_t count, const Write& write) {
    if (out_.size() > max_script_bytes) throw TooLarge();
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

  /// A tuple, vector, list, record or variant. `write(i, base)` writes the part that has this base type.
  template <class Write>
  void aggregate(const Base* base, std::size_t count, List<Symbol> labels, const Write& write) {
    base = resolved(base);
    const auto unit = [&](std::size_t i) {
      call("seq.unit", 1, [&](std::size_t) { write(i, base->parts[1]); });
    };
    if (base->form == Form::vector && lengths_only_) {
      out_ += fmt::format("({} {})", member("vector", base), count);
    } else if (base->form == Form::vector && count == 0) {
      out_ += fmt::format("(as seq.empty {})", sort(base).name);
    } else if (base->form == Form::vector) {
      count == 1 ? unit(0) : call("seq.++", count, unit);
    } else if (base->form == Form::list) {
      for (std::size_t i = 0; i < count; ++i) {
        out_ += '(' + member("cons", base) + ' ';
        write(i, base->parts[0]);
        out_ += ' ';
      }
      out_.append(member("nil", base)).append(count, ')');
    } else if (base->form == Form::tuple && base->parts.size() == count) {
      call(member("tuple", base), count, [&](std::size_t i) { write(i, base->parts[i]); });
    } else if (base->form == Form::data) {
      const auto& members = base->data->members;
      const auto labelled = [&](const Data::Member& held) {
        const auto index =
            static_cast<std::size_t>(std::find(labels.begin(), labels.end(), held.label) - labels.begin());
        if (index < labels.size()) write(index, member_base(*base, held));
      };
      if (base->data->is_record)
        return call(member("record", base), members.size(), [&](std::size_t i) { labelled(members[i]); });
      call(member(labels.empty() ? Symbol() : labels[0], ".of", base), 1,
           [&](std::size_t) { std::for_each(members.begin(), members.end(), labelled); });
    }
  }

  void write(const Value& value, const Base* base) {
    switch (value.kind) {
      case Kind::unit: out_ += member("unit", base); return;
      case Kind::undefined: out_ += member("undefined", base); return;
      case Kind::bit: out_ += value.flag ? "#b1" : "#b0"; return;
      case Kind::boolean: out_ += value.flag ? "true" : "false"; return;
      case Kind::integer: out_ += numeral(integer_of(value)); return;
      case Kind::string: out_ += string_literal(value.bytes); return;
      case Kind::real:
        out_ += fmt::format("(/ {} {})", numeral(integer_of(*value.parts[0]), ".0"),
                            numeral(integer_of(*value.parts[1]), ".0"));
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
    const auto [entry, is_new] = variables_.try_emplace(term, variables_.size());
    if (is_new) {
      const std::string& declared = sort(term->base).name;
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
      case Op::multiply:
        script_.nonlinear |= !is<Constant>(*operands[0]) && !is<Constant>(*operands[1]);
        return call("*", operands);
      case Op::divide:
      case Op::modulo: return division(head.op, operands);
      case Op::power_of_two: return power_of_two(operands);
      case Op::less_equal: return call("<=", operands);
      case Op::less: return call(rules_.on(Switch::smt_less_not_strict) ? "<=" : "<", operands);
      case Op::greater: return call(">", operands);
      case Op::greater_equal: return call(">=", operands);
      case Op::equal:
      case Op::not_equal:
        compared_vectors_ |= &compound != definition_ && sort(operands[0]->base).has_vectors;
        return call(head.op == Op::equal ? "=" : "distinct", operands);
      case Op::conjunction: return call("and", operands);
      case Op::disjunction: return call("or", operands);
      case Op::implication: return call("=>", operands);
      case Op::complement: return call("not", operands);
      case Op::length: return length(operands[0]);
      case Op::append: return call("str.++", operands);
      case Op::concat:
        return concatenation(operands.take(operands.size() - (misencoded(rules_, Op::concat) ? 1 : 0)));
      case Op::project: return call(member(fmt::format("part{}", head.index), operands[0]->base), operands);
      case Op::field: return call(member(head.labels[0], ".field", operands[0]->base), operands);
      case Op::update: return update(compound, *resolved(base));
      case Op::cons: return call(member("cons", base), operands);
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
    if (!lengths_only_) return call("seq.len", {&vector, 1});
    call("abs", 1, [&](std::size_t) { call(member("length", vector->base), {&vector, 1}); });
  }

  void concatenation(Terms parts) {
    if (!lengths_only_) return call("seq.++", parts);
    call(member("vector", parts[0]->base), 1,
         [&](std::size_t) { call("+", parts.size(), [&](std::size_t i) { length(parts[i]); }); });
  }

  // SMT-LIB leaves division by 0 open, so the interpreter's choice is written out.
  void division(Op op, Terms operands) {
    const char* const function = op == Op::divide ? "div" : "mod";
    const auto* divisor = as<Constant>(*operands[1]);
    if (divisor && sign_of(*divisor->value) != 0) {
      if (!misencoded(rules_, op) || integer_of(*divisor->value) == 1) return call(function, operands);
      return call(function, 2, [&](std::size_t i) {
        i == 0 ? write(operands[0]) : void(out_ += numeral(integer_of(*divisor->value) - 1));
      });
    }
    script_.nonlinear |= divisor == nullptr;
    if (const std::string total = fmt::format("{}.total", function); suffixes_.try_emplace(total).second) {
      script_.text += fmt::format("(define-fun {} ((n Int) (d Int)) Int (ite (= d 0) {} ({} n d)))\n", total,
                                  op == Op::divide ? "0" : "n", function);
    }
    call(fmt::format("{}.total", function), operands);
  }

  // A table, and past it some larger number.
  void power_of_two(Terms operands) {
    if (suffixes_.try_emplace("exp2").second) {
      script_.text += "(declare-fun exp2.excess (Int) Int)\n(define-fun exp2 ((n Int)) Int (ite (< n 0) 0";
      for (unsigned n = 0; n <= exact_exponents; ++n)
        script_.text += fmt::format(" (ite (<= n {}) {}", n, numeral(mpz_class(1) << n));
      script_.text +=
          fmt::format(" (+ {} n (abs (exp2.excess n))){}\n", numeral(mpz_class(1) << exact_exponents),
                      std::string(exact_exponents + 3, ')'));
    }
    out_ += "(exp2 ";
    const std::size_t start = out_.size();
    write(operands[0]);
    script_.exactness +=
        fmt::format("(assert (<= {} {}))\n", std::string_view(out_).substr(start), exact_exponents);
    out_ += ')';
  }

  // The new fields are in the scope of `old`, but none of them mentions it without binding it again.
  void update(const Compound& compound, const Base& record) {
    const List<Symbol> labels = compound.head.labels;
    const auto& fields = record.data->members;
    out_ += "(let ((old ";
    write(compound.operands[0]);
    out_ += ")) ";
    call(member("record", &record), fields.size(), [&](std::size_t i) {
      const auto changed =
          static_cast<std::size_t>(std::find(labels.begin(), labels.end(), fields[i].label) - labels.begin());
      if (changed < labels.size()) return write(compound.operands[changed + 1]);
      out_ += fmt::format("({} old)", member(fields[i].label, ".field", &record));
    });
    out_ += ')';
  }

  Names names_;
  bool lengths_only_;
  const RuleSet& rules_;
  Arena arena_;
  Script script_;
  std::string out_;
  unsigned depth_ = 0;
  const Compound* definition_ = nullptr;
  bool compared_vectors_ = false;
  std::size_t vector_sorts_ = 0;  // How often a sort with a vector in it has been asked for.
  std::unordered_map<const Base*, Sort> sorts_;
  std::unordered_map<std::string, std::string> suffixes_;  // By declaration; auxiliary functions have none.
  std::unordered_map<const Term*, std::size_t> variables_;
};

}  // namespace

Script encode(std::span<const Term* const> hypotheses, const Term* goal, Names names, const RuleSet& rules) {
  Encoder brief(names, Vectors::as_lengths, rules);
  Script script = brief.script(hypotheses, goal);
  if (!brief.compared_vectors()) return script;
  return Encoder(names, Vectors::as_sequences, rules).script(hypotheses, goal);
}

bool misencoded(const RuleSet& rules, Op op) {
  return (op == Op::less && rules.on(Switch::smt_less_not_strict)) ||
         (op == Op::modulo && rules.on(Switch::smt_mod_drops_last)) ||
         (op == Op::concat && rules.on(Switch::smt_concat_drops_part));
}

}  // namespace soundcheck::minisail
