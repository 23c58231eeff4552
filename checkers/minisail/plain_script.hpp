#pragma once

#include <z3++.h>

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace soundcheck::minisail {

/// Reads the part of SMT-LIB that nearly all scripts keep to.
///
/// Z3's own reader sets up all its commands and tactics anew for each text. That costs several times more
/// than solving such a script, and is done under locks that all threads share.
class PlainScriptReader {
 public:
  explicit PlainScriptReader(z3::context& context);

  /// The assertions; empty for any other script. Datatypes are kept, so the script must have canonical names.
  std::optional<z3::expr_vector> read(std::string_view text);

 private:
  std::string_view token();
  bool tokens(std::string_view expected);
  bool command(z3::expr_vector& assertions);
  bool declare_constant();
  bool declare_function();
  bool define_function();
  bool declare_datatype();
  std::optional<z3::sort> sort(std::string_view first, unsigned depth = 0);
  std::optional<z3::expr> empty_sequence();
  std::optional<z3::expr> term(std::string_view first, unsigned depth);
  std::optional<z3::expr> let(unsigned depth);
  std::optional<z3::expr> atom(std::string_view word);
  std::optional<z3::expr> application(std::string_view function, const std::vector<z3::expr>& operands);

  z3::context& context_;
  std::unordered_map<std::string, z3::sort> sorts_;
  std::unordered_map<std::string, z3::func_decl> functions_;  // Constructors and selectors.
  std::string_view rest_;
  std::vector<std::pair<std::string_view, z3::expr>> bound_;  // Innermost last.

  struct Definition {
    std::vector<z3::sort> parameters;
    z3::expr body;  ///< Its variable number i is parameter i.
  };
  // The functions of the script that is being read.
  std::unordered_map<std::string_view, z3::func_decl> declared_;
  std::unordered_map<std::string_view, Definition> defined_;
};

}  // namespace soundcheck::minisail
