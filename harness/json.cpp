#include "harness/json.hpp"

#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {

std::string json_text(const Json& value, int indent) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

Json read_json_answer(const std::string& path) {
  const auto within_limit = [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > static_cast<int>(max_nesting))
      throw InputError(path + " is past the nesting limit of 1,000 levels");
    return true;
  };
  Json answer;
  try {
    answer = Json::parse(read_text(path), within_limit);
  } catch (const Json::exception& error) {
    throw InputError(fmt::format("{} is not JSON: {}", path, error.what()));
  }
  if (!answer.is_object() || !answer.contains("format"))
    throw InputError(path + " is not the output of --json");
  if (answer["format"] != json_format) {
    throw InputError(fmt::format("{} has format {}; this release reads format {}", path,
                                 json_text(answer["format"]), json_format));
  }
  return answer;
}

}  // namespace soundcheck
