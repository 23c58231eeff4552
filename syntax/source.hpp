#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/span.hpp"

namespace soundcheck {

struct SourceFile {
  std::string name;
  std::string text;
};

/// Lines and columns count from 1, and columns count characters.
struct Location {
  std::string_view file;
  std::size_t line = 1;
  std::size_t column = 1;
  std::string_view line_text;
  std::size_t byte_in_line = 0;
};

/// The text of a program. It is one file, unless a preprocessor splices it from several.
class Source {
 public:
  /// A stretch of one of the files; file 0 is the main one.
  struct Piece {
    std::size_t file;
    Span span;
  };

  Source(std::string name, std::string text, std::vector<std::string> include_folders = {});

  /// What the lexer reads and what spans refer to.
  [[nodiscard]] std::string_view text() const { return pieces_.empty() ? files_.front().text : spliced_; }
  [[nodiscard]] Location locate(Span span) const;
  /// "file:line:column".
  [[nodiscard]] std::string place(Span span) const;

  /// Starts over with another text, reusing the buffer.
  void assign(std::string_view text);

  [[nodiscard]] const SourceFile& file(std::size_t index = 0) const { return files_[index]; }
  [[nodiscard]] std::size_t file_count() const { return files_.size(); }
  [[nodiscard]] const std::vector<std::string>& include_folders() const { return include_folders_; }

  /// Returns the file's index. References to earlier files stay valid.
  std::size_t add_file(SourceFile file);
  /// Makes `text()` the concatenation of the pieces. Throws InputError past the file size limit.
  /// To report an error in an included file, splice that file alone and throw with a span in it.
  void splice(std::vector<Piece> pieces);

 private:
  std::deque<SourceFile> files_;
  std::vector<std::string> include_folders_;
  std::vector<Piece> pieces_;
  std::string spliced_;
};

}  // namespace soundcheck
