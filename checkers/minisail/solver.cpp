#include "checkers/minisail/solver.hpp"

#include <fmt/format.h>
#include <z3++.h>

#include <algorithm>
#include <array>
#include <climits>
#include <memory>
#include <mutex>
#include <optional>
#include <unordered_map>
#include <utility>

#include "checkers/minisail/plain_script.hpp"

namespace soundcheck::minisail {
namespace {

constexpr std::uint64_t kept_solver_share = 20;
constexpr std::uint64_t measuring_share = 100;
/// A solver never forgets a term, so it is replaced from time to time.
constexpr unsigned queries_per_solver = 10'000;
constexpr std::size_t max_cache_bytes = std::size_t{16} << 20U;

/// Z3 throws if it reaches its resource limit while it takes in a formula. Any other exception is an error.
bool is_out_of_effort(const z3::exception& error) {
  const std::string_view message = error.msg();
  return message.find("canceled") != std::string_view::npos ||
         message.find("resource limit") != std::string_view::npos;
}

std::uint64_t effort_for(const Script& script, std::uint64_t effort) {
  return script.measures ? effort / measuring_share : effort;
}

/// An undecided answer with no obstacle means that the effort ran out.
class Solver {
 public:
  Solver(std::uint64_t effort, bool nonlinear) : solver_(context_, z3::solver::simple()) {
    z3::params limits(context_);
    limits.set("rlimit", static_cast<unsigned>(std::clamp<std::uint64_t>(effort, 1, UINT_MAX)));
    limits.set("ctrl_c", false);
    // The default engine computes with ever larger numbers on hard products, and counts none of that as
    // effort.
    if (nonlinear) {
      limits.set("arith.solver", 2U);
      limits.set("arith.nl.rounds", 64U);
    }
    solver_.set(limits);
  }

  /// After `undecided` the solver is in no state to be asked again.
  Decision decide(const Script& script) {
    ++queries_;
    try {
      Decision decision = check(script.text);
      if (decision.answer != Answer::refuted || script.exactness.empty()) return decision;
      decision = check(script.text + script.exactness);
      return decision.answer == Answer::valid ? Decision{Answer::undecided, script.shortfall} : decision;
    } catch (const z3::exception& error) {
      if (is_out_of_effort(error)) return {Answer::undecided};
      const std::string_view message = error.msg();
      return {Answer::undecided,
              fmt::format("because Z3 gave an error: {}", message.substr(0, message.find('\n')))};
    }
  }

  std::vector<std::string> refutation(const Script& script);
  [[nodiscard]] bool worn() const { return queries_ >= queries_per_solver; }

 private:
  // Not solver::from_string, which in newer versions of Z3 remembers declarations from one text to the next.
  void add(const std::string& text) {
    const std::optional<z3::expr_vector> plain = reader_.read(text);
    solver_.add(plain ? *plain : context_.parse_string(text.c_str()));
  }

  Decision check(const std::string& text) {
    solver_.push();
    add(text);
    const z3::check_result result = solver_.check();
    if (result == z3::unknown) {
      const bool gave_up = solver_.reason_unknown().find("incomplete") != std::string::npos;
      return {Answer::undecided, gave_up ? "at any effort, since Z3 gives up on it" : ""};
    }
    solver_.pop();
    return {result == z3::unsat ? Answer::valid : Answer::refuted};
  }

  z3::context context_;
  z3::solver solver_;
  PlainScriptReader reader_{context_};
  unsigned queries_ = 0;
};

std::string shown(const z3::expr& value);

/// The parts of a datatype's value, or the elements of a sequence or a list.
std::string shown_parts(const z3::expr& value, bool spliced) {
  std::string text;
  for (z3::expr rest = value; rest.num_args() > 0 && text.size() < phrase_width;) {
    const bool is_cons = rest.decl().name().str().starts_with("cons!");
    for (unsigned i = 0; i < (is_cons ? 1 : rest.num_args()); ++i) {
      const bool nested = spliced && rest.decl().decl_kind() == Z3_OP_SEQ_CONCAT;
      text += (text.empty() ? "" : ", ") + (nested ? shown_parts(rest.arg(i), true) : shown(rest.arg(i)));
    }
    if (!is_cons) break;
    rest = rest.arg(1);
  }
  return text;
}

std::string stem(const z3::func_decl& function) {
  std::string name = function.name().str();
  std::replace(name.begin(), name.end(), '^', '\'');
  return name.substr(0, name.find_first_of(".!"));
}

std::string shown_record(const z3::expr& record) {
  std::string text;
  for (unsigned i = 0; i < record.num_args(); ++i) {
    const z3::func_decl field(
        record.ctx(), Z3_get_datatype_sort_constructor_accessor(record.ctx(), record.get_sort(), 0, i));
    text += (i == 0 ? "{" : ", ") + stem(field) + " = " + shown(record.arg(i));
  }
  return text + '}';
}

std::string shown(const z3::expr& value) {
  if (value.is_bv()) return value.get_numeral_uint() == 0 ? "bitzero" : "bitone";
  if (value.is_int() && value.is_numeral()) return value.get_decimal_string(0);
  if (value.is_real() && (value.is_numeral() || value.is_algebraic())) return value.get_decimal_string(6);
  if (value.is_seq() && !Z3_is_string_sort(value.ctx(), value.get_sort()))
    return '[' + shown_parts(value, true) + ']';
  if (!value.is_datatype()) return value.to_string();
  const std::string name = value.decl().name().str();
  if (name.starts_with("box!")) return shown(value.arg(0));
  if (name.starts_with("record!")) return shown_record(value);
  if (name.starts_with("nil!") || name.starts_with("cons!")) return "[|" + shown_parts(value, false) + "|]";
  if (name.starts_with("vector!")) {
    // Not z3::abs, which in Z3 4.8.12 uses a term after freeing it.
    const z3::expr length = value.arg(0);
    return "a vector of length " + shown(z3::ite(length >= 0, length, -length).simplify());
  }
  if (name.starts_with("undefined!")) return "undefined";
  if (name.starts_with("later!")) return "a constructor that is still to come";
  const std::string parts = shown_parts(value, false);
  if (name.starts_with("tuple!") || name.starts_with("unit!")) return '(' + parts + ')';
  return stem(value.decl()) + (parts.starts_with('(') ? parts : '(' + parts + ')');
}

std::vector<std::string> Solver::refutation(const Script& script) {
  try {
    solver_.add(context_.parse_string((script.text + script.exactness).c_str()));
    if (solver_.check() != z3::sat) return {};
    const z3::model model = solver_.get_model();
    std::unordered_map<std::string, z3::func_decl> constants;
    for (unsigned i = 0; i < model.num_consts(); ++i)
      constants.emplace(model.get_const_decl(i).name().str(), model.get_const_decl(i));
    std::vector<std::string> values;
    for (const auto& variable : script.variables) {
      const auto found = constants.find(variable.name);
      values.push_back(found == constants.end() ? "anything" : shown(model.eval(found->second(), true)));
    }
    return values;
  } catch (const z3::exception&) {
    return {};
  }
}

/// What any thread has been told, at one effort. When it is full, it starts again.
class Answers {
 public:
  std::optional<Decision> find(const Script& script, std::uint64_t effort) {
    const std::scoped_lock lock(mutex_);
    const auto found = effort == effort_ ? known_.find(script.text) : known_.end();
    return found != known_.end() ? std::optional(found->second) : std::nullopt;
  }

  void add(const Script& script, std::uint64_t effort, const Decision& answer) {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(effort_, effort) != effort || bytes_ > max_cache_bytes) {
      known_.clear();
      bytes_ = 0;
    }
    if (known_.emplace(script.text, answer).second) bytes_ += script.text.size();
  }

 private:
  std::mutex mutex_;
  std::uint64_t effort_ = 0;
  std::unordered_map<std::string, Decision> known_;
  std::size_t bytes_ = 0;
};

class Oracle {
 public:
  Decision decide(const Script& script, std::uint64_t effort) {
    if (std::exchange(effort_, effort) != effort) kept_ = {};
    if (!script.nonlinear && effort >= least_shared_effort) {
      if (Decision decision = ask_kept_solver(script); decision.answer != Answer::undecided) return decision;
    }
    Decision decision = Solver(effort_for(script, effort), script.nonlinear).decide(script);
    if (decision.answer == Answer::undecided && decision.obstacle.empty())
      decision.obstacle = fmt::format("within its effort limit of {}", effort);
    return decision;
  }

 private:
  /// Below this, a new solver's fixed costs could make it fail where the kept one does not.
  static constexpr std::uint64_t least_shared_effort = 20'000;

  Decision ask_kept_solver(const Script& script) {
    std::unique_ptr<Solver>& kept = kept_.at(script.measures ? 1 : 0);
    if (!kept || kept->worn())
      kept = std::make_unique<Solver>(effort_for(script, effort_) / (script.measures ? 2 : kept_solver_share),
                                      false);
    Decision decision = kept->decide(script);
    if (decision.answer == Answer::undecided) kept.reset();
    return decision;
  }

  std::uint64_t effort_ = 0;
  std::array<std::unique_ptr<Solver>, 2> kept_;  // The second is for scripts that measure.
};

}  // namespace

Decision decide(const Script& script, std::uint64_t effort) {
  static Answers answers;
  if (std::optional<Decision> known = answers.find(script, effort)) return std::move(*known);
  thread_local Oracle oracle;
  Decision decision = oracle.decide(script, effort);
  answers.add(script, effort, decision);
  return decision;
}

std::vector<std::string> refutation(const Script& script, std::uint64_t effort) {
  return Solver(effort_for(script, effort), script.nonlinear).refutation(script);
}

}  // namespace soundcheck::minisail
