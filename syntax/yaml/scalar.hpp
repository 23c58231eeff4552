#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace soundcheck::yaml {

/// YAML, on one line, that reads back as exactly these bytes. Bytes that are not UTF-8 go as `!!binary`.
std::string inline_scalar(std::string_view text);
/// The same, as a literal block indented by `margin` if the text allows it. It ends with a newline.
std::string block_scalar(std::string_view text, std::size_t margin);
/// Each line of the text after a margin. Empty lines stay empty.
std::string indented(std::string_view text, std::size_t margin);

}  // namespace soundcheck::yaml
