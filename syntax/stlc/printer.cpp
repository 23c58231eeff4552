#include "syntax/match.hpp"
#include "syntax/stlc/tree.hpp"

namespace soundcheck::stlc {

void print(Text& out, const Type& type) {
  match(
      type.form, [&](Base base) { out << (base == Base::integer ? "int" : "(list int)"); },
      [&](const Arrow& arrow) { out << '(' << arrow.from << " → " << arrow.to << ')'; });
}

void print(Text& out, const Term& term) {
  match(
      term.form, [&](Integer integer) { out << integer.value; },
      [&](Constant constant) { out << constant_names[static_cast<std::size_t>(constant)]; },
      [&](Variable variable) { out << variable.name; },
      [&](const Lambda& lambda) {
        out << "(λ (" << lambda.parameter << ' ' << lambda.type << ") " << lambda.body << ')';
      },
      [&](const Apply& apply) { out << '(' << apply.function << ' ' << apply.argument << ')'; });
}

}  // namespace soundcheck::stlc
