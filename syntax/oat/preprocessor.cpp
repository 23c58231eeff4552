#include "syntax/oat/preprocessor.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "syntax/errors.hpp"
#include "syntax/oat/lexemes.hpp"
#include "syntax/oat/parser.hpp"
#include "syntax/text.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck::oat {
namespace {

namespace fs = std::filesystem;
using Kind = Lexeme::Kind;

struct File {
  std::size_t index;  ///< In the source.
  JoinedText joined;
};

/// The text that is kept, as stretches of the user's files, so that each place in it is a place in those.
class Kept {
 public:
  explicit Kept(Source& source) : source_(source) {}

  void add(const File& file, Span span) {
    const std::string_view text = file.joined.text(span);
    if (text.empty()) return;
    if (std::exchange(apart_, false) && !ends_in_space_ && !is_space(text.front())) {
      if (!space_) space_ = source_.add_file({source_.file().name, " "});
      pieces_.push_back({*space_, {0, 1}});
    }
    ends_in_space_ = is_space(text.back());
    while (span.begin < span.end) {
      const Span stretch = file.joined.first_stretch(span);
      span.begin += stretch.end - stretch.begin;
      if (!pieces_.empty() && pieces_.back().file == file.index && pieces_.back().span.end == stretch.begin) {
        pieces_.back().span.end = stretch.end;
      } else {
        pieces_.push_back({file.index, stretch});
      }
    }
  }

  /// What comes next is not to run into what came before.
  void separate() { apart_ = true; }
  void splice() { source_.splice(std::move(pieces_)); }

 private:
  static bool is_space(char c) { return std::isspace(static_cast<unsigned char>(c)) != 0; }

  Source& source_;
  std::vector<Source::Piece> pieces_;
  std::optional<std::size_t> space_;  ///< A file of one space, for where the user's files have none.
  bool apart_ = false;
  bool ends_in_space_ = true;
};

bool lies_under(const fs::path& file, const fs::path& folder) {
  std::error_code error;
  const fs::path root = fs::canonical(folder.empty() ? "." : folder, error);
  return !error && std::mismatch(root.begin(), root.end(), file.begin(), file.end()).first == root.end();
}

class Preprocessor {
 public:
  Preprocessor(Source& source, Comments comments) : source_(source), comments_(comments), kept_(source) {}

  /// A source that Oat's lexer would read in the same way stays whole, with its comments.
  void run() {
    const File main{0, JoinedText(source_.file().text)};
    read_file(main, 0);
    if (met_reopened_comment_ || met_directive_or_open_quote_ || JoinedText::has_splice(source_.file().text))
      kept_.splice();
  }

  [[nodiscard]] bool met_reopened_comment() const { return met_reopened_comment_; }

 private:
  struct Conditional {
    Span opening;
    bool live;
    bool settled;  ///< No later group is to be kept: one has been, or the whole conditional is skipped.
    bool in_else = false;
  };

  struct Macro {
    const File* file;
    std::vector<Lexeme> body{};
    bool expandable = true;
    bool in_use = false;  ///< A macro is not expanded within its own expansion.
  };

  /// The state of one pass over one file.
  struct Pass {
    const File& file;
    unsigned depth;
    LexemeReader reader;
    Lexeme ahead{};
    Span place{};  ///< What an error is about: the directive, or the use of a macro.
    std::vector<Conditional> open{};

    [[nodiscard]] bool live() const { return open.empty() || open.back().live; }
    [[nodiscard]] std::string_view text() const { return file.joined.text(ahead.span); }
  };

  /// Makes spans refer to the pass's file alone, and gives the place in that.
  Span show_alone(const Pass& pass) {
    const std::size_t file = pass.file.index;
    source_.splice({{file, {0, static_cast<std::uint32_t>(source_.file(file).text.size())}}});
    return pass.file.joined.first_stretch(pass.place);
  }

  [[noreturn]] void refuse(const Pass& pass, const std::string& message) {
    throw SyntaxError(show_alone(pass), message);
  }

  [[noreturn]] void refuse_past_limit(const Pass& pass, std::string_view limit) {
    const Span place = show_alone(pass);
    throw InputError(fmt::format("{}: {}", source_.place(place), limit));
  }

  /// Even an empty file or macro costs something, or those that double at each level would never be stopped.
  void charge(const Pass& pass, std::size_t bytes) {
    constexpr std::size_t least_cost = 64;
    added_bytes_ += std::max(bytes, least_cost);
    if (added_bytes_ > max_file_bytes)
      refuse_past_limit(pass, "the includes and macros are past the size limit of 16 MiB");
  }

  void advance(Pass& pass) {
    pass.ahead = pass.reader.next();
    if (pass.ahead.kind == Kind::reopened_comment) met_reopened_comment_ = true;
    if (pass.ahead.kind == Kind::open_quote) met_directive_or_open_quote_ = true;
    if (pass.ahead.kind != Kind::open_comment) return;
    pass.place = pass.ahead.span;
    refuse(pass, "this comment is never closed");
  }

  void advance_to_token(Pass& pass) {
    do {
      advance(pass);
    } while (pass.ahead.is_space());
  }

  void read_file(const File& file, unsigned depth) {
    Pass pass{file, depth, LexemeReader(file.joined.text(), comments_)};
    // Whether the line has had no token yet.
    bool fresh = true;
    for (advance(pass); pass.ahead.kind != Kind::end; advance(pass)) {
      if (fresh && (pass.text() == "#" || pass.text() == "%:")) {
        directive(pass);
        continue;
      }
      fresh = pass.ahead.ends_line() || (fresh && pass.ahead.is_space());
      pass.place = pass.ahead.span;
      if (pass.live()) keep(pass, file, pass.ahead, 0);
    }
    if (pass.open.empty()) return;
    pass.place = pass.open.back().opening;
    refuse(pass, "this conditional has no #endif");
  }

  /// `depth` counts the macros that the lexeme came through.
  void keep(const Pass& pass, const File& file, const Lexeme& lexeme, unsigned depth) {
    if (lexeme.is_comment()) return kept_.separate();
    const auto found =
        lexeme.kind == Kind::name ? macros_.find(file.joined.text(lexeme.span)) : macros_.end();
    if (found == macros_.end() || found->second.in_use) return kept_.add(file, lexeme.span);
    auto& [name, macro] = *found;
    if (!macro.expandable)
      refuse(pass, compose("the macro {} has parameters or ##, and such a macro cannot be used", name));
    if (depth >= max_nesting) refuse_past_limit(pass, "macros are past the nesting limit of 1,000 levels");
    macro.in_use = true;
    kept_.separate();
    for (const Lexeme& each : macro.body) {
      charge(pass, each.span.end - each.span.begin);
      keep(pass, *macro.file, each, depth + 1);
    }
    kept_.separate();
    macro.in_use = false;
  }

  /// Reads to the end of the line. As in `cpp`, what follows a complete directive is ignored.
  void directive(Pass& pass) {
    met_directive_or_open_quote_ = true;
    pass.place = pass.ahead.span;
    advance_to_token(pass);
    if (pass.ahead.ends_line()) return;
    pass.place.end = pass.ahead.span.end;
    const std::string_view name = pass.text();
    if (name == "if" || name == "ifdef" || name == "ifndef") {
      pass.open.push_back({pass.place, false, !pass.live()});
      begin_group(pass, name);
    } else if (name == "else" || name == "elif" || name == "elifdef" || name == "elifndef") {
      if (pass.open.empty() || pass.open.back().in_else) refuse_unmatched(pass, name);
      pass.open.back().in_else = name == "else";
      begin_group(pass, name == "else" ? name : name.substr(2));
    } else if (name == "endif") {
      if (pass.open.empty()) refuse_unmatched(pass, name);
      pass.open.pop_back();
    } else if (pass.live()) {
      carry_out(pass, name);
    }
    while (!pass.ahead.ends_line()) advance(pass);
  }

  [[noreturn]] void refuse_unmatched(const Pass& pass, std::string_view name) {
    refuse(pass, compose("this #{} matches no #ifndef or #ifdef", name));
  }

  /// The test is not even read unless it decides something.
  void begin_group(Pass& pass, std::string_view test) {
    Conditional& conditional = pass.open.back();
    conditional.live = false;
    if (conditional.settled) return;
    if (test == "if") refuse(pass, "#if and #elif are not evaluated: use #ifdef, #ifndef and #else");
    conditional.live = test == "else" || macros_.contains(macro_name(pass)) == (test == "ifdef");
    conditional.settled = conditional.live;
  }

  void carry_out(Pass& pass, std::string_view name) {
    if (name == "include") return include(pass);
    if (name == "define") return define(pass);
    if (name != "undef")
      refuse(pass,
             "unknown directive: there are #include, #ifndef, #ifdef, #define, #undef, #else and #endif");
    macros_.erase(macro_name(pass));
  }

  std::string_view macro_name(Pass& pass) {
    advance_to_token(pass);
    if (pass.ahead.kind != Kind::name) refuse(pass, "expected the name of a macro");
    return pass.text();
  }

  void define(Pass& pass) {
    const std::string_view name = macro_name(pass);
    advance(pass);
    Macro macro{.file = &pass.file, .expandable = pass.text() != "("};
    for (; !pass.ahead.ends_line(); advance(pass)) {
      if (pass.text() == "##") macro.expandable = false;
      if (!macro.body.empty() || !pass.ahead.is_space()) macro.body.push_back(pass.ahead);
    }
    macros_.insert_or_assign(name, std::move(macro));
  }

  void include(Pass& pass) {
    advance_to_token(pass);
    const std::string_view quoted = pass.text();
    if (pass.ahead.kind != Kind::string || quoted.size() == 2 || quoted.find('\0') != std::string_view::npos)
      refuse(pass, "expected a file's name in double quotes");
    pass.place.end = pass.ahead.span.end;
    const std::string_view name = quoted.substr(1, quoted.size() - 2);
    if (pass.depth >= max_include_depth) {
      refuse_past_limit(pass,
                        "past the limit of 64 nested includes; does a file include itself with no guard?");
    }
    const auto [known, is_new] = resolved_.try_emplace({pass.file.index, name});
    if (is_new) known->second = &load(pass, name);
    const File& included = *known->second;
    charge(pass, source_.file(included.index).text.size());
    read_file(included, pass.depth + 1);
    // The included file need not end its last line.
    while (!pass.ahead.ends_line()) advance(pass);
    kept_.add(pass.file, pass.ahead.span);
  }

  [[nodiscard]] bool may_read(const fs::path& real) const {
    const auto holds_it = [&](const fs::path& folder) { return lies_under(real, folder); };
    const auto& folders = source_.include_folders();
    return holds_it(fs::path(source_.file().name).parent_path()) ||
           std::any_of(folders.begin(), folders.end(), holds_it);
  }

  /// A file that is out of reach gets the same message as one that does not exist, which gives nothing away.
  const File& load(const Pass& pass, std::string_view name) {
    std::vector<fs::path> folders{fs::path(source_.file(pass.file.index).name).parent_path()};
    folders.insert(folders.end(), source_.include_folders().begin(), source_.include_folders().end());
    for (const fs::path& folder : folders) {
      std::error_code error;
      const fs::path real = fs::canonical(folder / name, error);
      if (error || !fs::is_regular_file(real, error) || !may_read(real)) continue;
      if (const auto known = loaded_.find(real); known != loaded_.end()) return known->second;
      const std::size_t index = source_.add_file({(folder / name).string(), read_text(real.string())});
      return loaded_.emplace(real, File{index, JoinedText(source_.file(index).text)}).first->second;
    }
    refuse(pass, compose("cannot find \"{}\" within the program's folder or a folder given with -I", name));
  }

  Source& source_;
  Comments comments_;
  Kept kept_;
  std::map<std::string_view, Macro> macros_;
  std::map<std::pair<std::size_t, std::string_view>, const File*> resolved_;
  std::map<fs::path, File> loaded_;
  std::size_t added_bytes_ = 0;
  bool met_reopened_comment_ = false;
  bool met_directive_or_open_quote_ = false;
};

/// No rule about comments alone can tell `/* a /* b */ see http://c */`, which nests, from
/// `/* a /* b */ x = 2; // */`, where `cpp` keeps the assignment. So C's reading stands if it gives a
/// program.
Comments reading_of(Source trial) {
  Preprocessor preprocessor(trial, Comments::as_in_c);
  const auto otherwise = [&] {
    return preprocessor.met_reopened_comment() ? Comments::nested : Comments::as_in_c;
  };
  try {
    preprocessor.run();
    if (Arena arena; preprocessor.met_reopened_comment()) parse(trial, arena);
    return Comments::as_in_c;
  } catch (const SyntaxError&) {
    return otherwise();
  } catch (const InputError&) {
    // The text that is past a limit may be the rest of a nested comment.
    return otherwise();
  }
}

}  // namespace

void preprocess(Source& source) {
  const std::string_view text = source.file().text;
  if (source.text().data() != text.data()) return;
  const auto has = [&](char mark) { return text.find(mark) != std::string_view::npos; };
  if (has('#') || has('%') || has('/') || JoinedText::has_splice(text))
    Preprocessor(source, reading_of(source)).run();
}

}  // namespace soundcheck::oat
