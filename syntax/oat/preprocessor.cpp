#include "syntax/oat/preprocessor.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "syntax/errors.hpp"
#include "syntax/text.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck::oat {
namespace {

namespace fs = std::filesystem;

/// A place in one file. It knows just enough of the lexical syntax to pass over comments and strings.
class Cursor {
 public:
  explicit Cursor(std::string_view text) : text_(text) {}

  [[nodiscard]] std::uint32_t offset() const {
    return static_cast<std::uint32_t>(std::min(at_, text_.size()));
  }

  /// Moves to the next `#` that has no code before it on its line. False at the end of the file.
  bool find_directive() {
    for (bool line_is_blank = at_ == 0; at_ < text_.size();) {
      if (line_is_blank && text_[at_] == '#') return true;
      if (accept("/*")) {
        skip_comment();
      } else if (accept("//")) {
        take([](char c) { return c != '\n'; });
      } else {
        const char c = text_[at_++];
        if (c == '"') skip_string();
        line_is_blank = c == '\n' || (line_is_blank && is_blank(c));
      }
    }
    return false;
  }

  bool accept(std::string_view spelling) {
    if (!text_.substr(offset()).starts_with(spelling)) return false;
    at_ += spelling.size();
    return true;
  }

  /// Empty if something else comes next on the line.
  std::string_view word() {
    take(is_blank);
    return take([](char c) { return c == '_' || std::isalnum(static_cast<unsigned char>(c)) != 0; });
  }

  /// The text between quotes; empty if something else comes next on the line.
  std::string_view quoted() {
    take(is_blank);
    if (!accept("\"")) return {};
    const std::string_view inner = take([](char c) { return c != '"' && c != '\n' && c != '\0'; });
    return accept("\"") ? inner : std::string_view();
  }

  /// Whether at most a comment is left on the line.
  bool ends_line() {
    take(is_blank);
    const std::string_view rest = text_.substr(offset());
    return rest.empty() || rest.starts_with('\n') || rest.starts_with("/*") || rest.starts_with("//");
  }

 private:
  static bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\f'; }

  template <class Predicate>
  std::string_view take(Predicate belongs) {
    const std::size_t begin = offset();
    while (at_ < text_.size() && belongs(text_[at_])) ++at_;
    return text_.substr(begin, offset() - begin);
  }

  void skip_comment() {
    for (std::size_t depth = 1; depth > 0 && at_ < text_.size();) {
      if (accept("/*")) {
        ++depth;
      } else if (accept("*/")) {
        --depth;
      } else {
        ++at_;
      }
    }
  }

  void skip_string() {
    while (at_ < text_.size() && !accept("\"")) at_ += text_[at_] == '\\' ? 2U : 1U;
  }

  std::string_view text_;
  std::size_t at_ = 0;
};

bool lies_under(const fs::path& file, const fs::path& folder) {
  std::error_code error;
  const fs::path root = fs::canonical(folder.empty() ? "." : folder, error);
  return !error && std::mismatch(root.begin(), root.end(), file.begin(), file.end()).first == root.end();
}

class Preprocessor {
 public:
  explicit Preprocessor(Source& source) : source_(source) {}

  void run() {
    expand(0, 0);
    source_.splice(std::move(pieces_));
  }

 private:
  struct Conditional {
    Span span;
    bool outer_live;
    bool in_else = false;
  };

  /// The state of one pass over one file.
  struct Pass {
    std::size_t file;
    unsigned depth;
    Cursor cursor;
    std::uint32_t directive_begin = 0;
    bool live = true;
    std::vector<Conditional> open{};

    [[nodiscard]] Span directive() const { return {directive_begin, cursor.offset()}; }
  };

  /// Makes spans refer to this file, for an error in it.
  void show_alone(std::size_t file) {
    source_.splice({{file, {0, static_cast<std::uint32_t>(source_.file(file).text.size())}}});
  }

  [[noreturn]] void refuse(const Pass& pass, const std::string& message) {
    show_alone(pass.file);
    throw SyntaxError(pass.directive(), message);
  }

  [[noreturn]] void refuse_past_limit(const Pass& pass, std::string_view limit) {
    show_alone(pass.file);
    throw InputError(fmt::format("{}: {}", source_.place(pass.directive()), limit));
  }

  void expand(std::size_t file, unsigned depth) {
    Pass pass{file, depth, Cursor(source_.file(file).text)};
    for (bool more = true; more;) {
      const std::uint32_t begin = pass.cursor.offset();
      more = pass.cursor.find_directive();
      if (pass.live) pieces_.push_back({file, {begin, pass.cursor.offset()}});
      if (more) directive(pass);
    }
    if (pass.open.empty()) return;
    show_alone(file);
    throw SyntaxError(pass.open.back().span, "this conditional has no #endif");
  }

  void directive(Pass& pass) {
    pass.directive_begin = pass.cursor.offset();
    pass.cursor.accept("#");
    const std::string_view name = pass.cursor.word();
    if (name == "ifndef" || name == "ifdef") {
      const bool holds = defined_.contains(macro(pass)) == (name == "ifdef");
      pass.open.push_back({pass.directive(), pass.live});
      pass.live = pass.live && holds;
    } else if (name == "else" || name == "endif") {
      end_branch(pass, name);
    } else if (name != "define" && name != "include") {
      refuse(pass, "unknown directive: there are #include, #ifndef, #ifdef, #define, #else and #endif");
    } else if (!pass.live) {
      return;
    } else if (name == "define") {
      define(pass);
    } else {
      include(pass);
    }
    if (!pass.cursor.ends_line()) refuse(pass, "expected the end of the line after this directive");
  }

  std::string_view macro(Pass& pass) {
    const std::string_view name = pass.cursor.word();
    if (name.empty()) refuse(pass, "expected the name of a guard");
    return name;
  }

  void define(Pass& pass) {
    defined_.insert(macro(pass));
    if (pass.cursor.ends_line() || pass.cursor.word() == "1") return;
    refuse(pass, "#define is supported for guards only: macros are not expanded");
  }

  void end_branch(Pass& pass, std::string_view name) {
    if (pass.open.empty() || (name == "else" && pass.open.back().in_else)) {
      refuse(pass, compose("this #{} matches no #ifndef or #ifdef", name));
    }
    pass.cursor.word();  // The guard's name is sometimes repeated here.
    pass.live = pass.open.back().outer_live && (name == "endif" || !pass.live);
    pass.open.back().in_else = true;
    if (name == "endif") pass.open.pop_back();
  }

  void include(Pass& pass) {
    const std::string_view name = pass.cursor.quoted();
    if (name.empty()) refuse(pass, "expected a file's name in double quotes");
    if (pass.depth >= max_include_depth) {
      refuse_past_limit(pass,
                        "past the limit of 64 nested includes; does a file include itself with no guard?");
    }
    const auto [known, is_new] = resolved_.try_emplace({pass.file, name});
    if (is_new) known->second = load(pass, name);
    // Even an empty file costs something, or includes that double at each level would never reach the limit.
    constexpr std::size_t least_cost = 64;
    included_bytes_ += std::max(source_.file(known->second).text.size(), least_cost);
    if (included_bytes_ > max_file_bytes)
      refuse_past_limit(pass, "the includes are past the size limit of 16 MiB");
    expand(known->second, pass.depth + 1);
  }

  [[nodiscard]] bool may_read(const fs::path& real) const {
    const auto holds_it = [&](const fs::path& folder) { return lies_under(real, folder); };
    const auto& folders = source_.include_folders();
    return holds_it(fs::path(source_.file().name).parent_path()) ||
           std::any_of(folders.begin(), folders.end(), holds_it);
  }

  /// A file that is out of reach gets the same message as one that does not exist, which gives nothing away.
  std::size_t load(const Pass& pass, std::string_view name) {
    std::vector<fs::path> folders{fs::path(source_.file(pass.file).name).parent_path()};
    folders.insert(folders.end(), source_.include_folders().begin(), source_.include_folders().end());
    for (const fs::path& folder : folders) {
      std::error_code error;
      const fs::path real = fs::canonical(folder / name, error);
      if (error || !fs::is_regular_file(real, error) || !may_read(real)) continue;
      const auto [known, is_new] = loaded_.try_emplace(real);
      if (is_new) known->second = source_.add_file({(folder / name).string(), read_text(real.string())});
      return known->second;
    }
    refuse(pass, compose("cannot find \"{}\" within the program's folder or a folder given with -I", name));
  }

  Source& source_;
  std::vector<Source::Piece> pieces_;
  std::set<std::string_view> defined_;
  std::map<std::pair<std::size_t, std::string_view>, std::size_t> resolved_;
  std::map<fs::path, std::size_t> loaded_;
  std::size_t included_bytes_ = 0;
};

}  // namespace

void preprocess(Source& source) {
  if (source.file().text.find('#') != std::string::npos) Preprocessor(source).run();
}

}  // namespace soundcheck::oat
