#pragma once

#include "syntax/oat/tree.hpp"
#include "syntax/text.hpp"

namespace soundcheck::oat {

void print(Text& out, const Type& type);
void print(Text& out, const Expr& expr);
void print(Text& out, const Variable& variable);
void print(Text& out, const Declaration& declaration);
void print(Text& out, const Block& block);
void print(Text& out, const Stmt& stmt);
void print(Text& out, const Signature& signature);
void print(Text& out, const Function& function);
void print(Text& out, const Extern& external);
void print(Text& out, const FieldInitialiser& initialiser);
void print(Text& out, const Constructor& constructor);
void print(Text& out, const ClassDeclaration& declaration);
void print(Text& out, const Program& program);

}  // namespace soundcheck::oat
