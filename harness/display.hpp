#pragma once

#include "harness/checked_program.hpp"
#include "harness/terminal.hpp"
#include "properties/counterexample.hpp"

// How derivations, diagnostics and counterexamples look on a terminal.
namespace soundcheck {

/// `file:line:column`, the message, the source line with a caret, and the rule. The program was not accepted.
void show_diagnostic(Stream& stream, const CheckedProgram& checked);
void show_derivation(Stream& stream, const Derivation& derivation, const Catalogue& catalogue);
/// Premises over a bar, with the name beside it.
void show_inference(Stream& stream, const Inference& inference, std::string_view name, std::size_t margin);
/// A rule that nearly applied: where it is, and what it lacked.
std::string near_rule_text(std::string_view rule, std::string_view place, std::string_view reason);
/// The program, the step at which it broke the property, and why.
void show_counterexample(Stream& stream, const Counterexample& counterexample);

}  // namespace soundcheck
