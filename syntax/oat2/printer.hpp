#pragma once

#include "syntax/oat2/tree.hpp"
#include "syntax/text.hpp"

// The text has whatever brackets the course's parser needs to read it as ours does.
namespace soundcheck::oat2 {

void print(Text& out, const Type& type);
void print(Text& out, const Expr& expr);
void print(Text& out, const FieldValue& field);
void print(Text& out, const Variable& variable);
/// Without `var` or `global`.
void print(Text& out, const Declaration& declaration);
void print(Text& out, const Block& block);
void print(Text& out, const Stmt& stmt);
void print(Text& out, const Function& function);
void print(Text& out, const Struct& declared);
void print(Text& out, const Program& program);

}  // namespace soundcheck::oat2
