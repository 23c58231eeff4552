#pragma once

// Slow to compile: include this in source files only.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "harness/terminal.hpp"

namespace soundcheck {

using Json = nlohmann::ordered_json;

inline constexpr int json_format = 1;

/// The object that every `--json` answer starts from.
inline Json json_answer() { return {{"format", json_format}}; }

/// Bytes that are not UTF-8 become U+FFFD.
std::string json_text(const Json& value, int indent = 2);
inline void print_json(const Json& answer) { out().data(json_text(answer) + "\n"); }

/// Reads an answer that was saved. Throws InputError unless it is an object of a known format.
Json read_json_answer(const std::string& path);

}  // namespace soundcheck
