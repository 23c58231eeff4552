#include "interpreters/ott/sugar.hpp"

#include <algorithm>

namespace soundcheck::ott {

const Term* without_sugar(const Model& model, const Term* program, Arena& arena) {
  if (model.sugar.empty() || program->kind != Term::Kind::compound) return program;
  std::vector<const Term*> parts;
  for (const Term* part : program->parts()) parts.push_back(without_sugar(model, part, arena));
  if (!std::ranges::equal(parts, program->parts()))
    program = compound(arena, program->head, parts, program->span);
  const auto expansion = model.sugar.find(program->head);
  if (expansion == model.sugar.end()) return program;

  constexpr std::uint64_t effort = 100'000;
  const Search search(model.signature, Model::work(effort, program->size));
  parts.push_back(search->terms().unknown(model.signature.sort_of(program)));
  const Query query{expansion->second, parts};
  const Answer answer = search->prove({&query, 1}, {});
  search->terms().allow(UINT32_MAX);
  const Term* const meant = search->terms().kept(parts.back(), arena);
  if (answer != Answer::yes || !meant->ground) {
    const Production& sugar = model.definition.productions[program->head];
    model.definition.refuse(sugar.span,
                            "the program uses " + sugar.name + ", whose hom does not give one phrase for it");
  }
  return meant->kind == Term::Kind::compound ? adopt(arena, meant->head, meant->parts(), program->span)
                                             : meant;
}

}  // namespace soundcheck::ott
