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
  if (search->prove({&query, 1}, {}) != Answer::yes) return program;
  search->terms().allow(UINT32_MAX);
  const Term* const meant = search->terms().kept(parts.back(), arena);
  if (!meant->ground) return program;
  return meant->kind == Term::Kind::compound ? adopt(arena, meant->head, meant->parts(), program->span)
                                             : meant;
}

}  // namespace soundcheck::ott
