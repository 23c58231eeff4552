#include "syntax/source.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "syntax/errors.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {

Source::Source(std::string name, std::string text, std::vector<std::string> include_folders)
    : include_folders_(std::move(include_folders)) {
  files_.push_back({std::move(name), std::move(text)});
}

void Source::assign(std::string_view text) {
  files_.resize(1);
  files_.front().text = text;
  pieces_.clear();
}

std::size_t Source::add_file(SourceFile file) {
  files_.push_back(std::move(file));
  return files_.size() - 1;
}

void Source::splice(std::vector<Piece> pieces) {
  if (pieces.empty()) pieces.push_back({0, {}});
  pieces_ = std::move(pieces);
  spliced_.clear();
  for (const auto& [file, span] : pieces_) {
    spliced_.append(files_[file].text, span.begin, span.end - span.begin);
    if (spliced_.size() > max_file_bytes) {
      throw InputError(fmt::format("{} with its includes is past the file size limit of {} MiB",
                                   files_.front().name, max_file_bytes >> 20U));
    }
  }
}

Location Source::locate(Span span) const {
  const SourceFile* file = &files_.front();
  std::size_t offset = span.begin;
  for (const Piece& piece : pieces_) {
    const std::size_t length = piece.span.end - piece.span.begin;
    if (offset < length || &piece == &pieces_.back()) {
      file = &files_[piece.file];
      offset += piece.span.begin;
      break;
    }
    offset -= length;
  }
  const std::string_view text = file->text;
  const std::string_view before = text.substr(0, offset);
  const std::size_t start = before.rfind('\n') + 1;  // npos + 1 is 0.
  return {.file = file->name,
          .line = 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')),
          .column = 1 + count_characters(before.substr(start)),
          .line_text = text.substr(start, text.find('\n', start) - start),
          .byte_in_line = before.size() - start};
}

std::string Source::place(Span span) const {
  const Location at = locate(span);
  return fmt::format("{}:{}:{}", at.file, at.line, at.column);
}

}  // namespace soundcheck
