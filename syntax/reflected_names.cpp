#include "syntax/reflected_names.hpp"

#include <cctype>

namespace soundcheck::reflection {

std::string last_name_in(std::string_view signature) {
  const auto in_name = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; };
  std::size_t end = signature.size();
  // Skips the closing brackets, and a template's own arguments.
  for (int depth = 0; end > 0 && (depth > 0 || !in_name(signature[end - 1])); --end)
    depth += signature[end - 1] == '>' ? 1 : signature[end - 1] == '<' ? -1 : 0;
  std::size_t begin = end;
  while (begin > 0 && in_name(signature[begin - 1])) --begin;
  if (begin == end || std::isdigit(static_cast<unsigned char>(signature[begin])) != 0) return {};
  return std::string(signature.substr(begin, end - begin));
}

}  // namespace soundcheck::reflection
