#include "syntax/text_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include "syntax/errors.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

[[noreturn]] void refuse(std::string_view action, std::string_view path, int error) {
  throw InputError(fmt::format("cannot {} {}: {}", action, path, std::generic_category().message(error)));
}

std::string from_utf16(std::string_view bytes, bool big_endian, std::string_view name) {
  const auto ill_formed = [&] { return InputError(fmt::format("{} is not well-formed UTF-16", name)); };
  const auto next_unit = [&]() -> char32_t {
    if (bytes.size() < 2) throw ill_formed();
    const char32_t high = static_cast<unsigned char>(bytes[big_endian ? 0 : 1]);
    const char32_t low = static_cast<unsigned char>(bytes[big_endian ? 1 : 0]);
    bytes.remove_prefix(2);
    return high << 8U | low;
  };
  std::string text;
  while (!bytes.empty()) {
    char32_t code = next_unit();
    if (code >= 0xD800 && code < 0xE000) {
      const char32_t trail = next_unit();
      if (code >= 0xDC00 || trail < 0xDC00 || trail >= 0xE000) throw ill_formed();
      code = 0x10000 + ((code - 0xD800) << 10U) + (trail - 0xDC00);
    }
    append_utf8(text, code);
  }
  return text;
}

std::string with_plain_newlines(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r') {
      plain += text[i];
    } else if (i + 1 == text.size() || text[i + 1] != '\n') {
      plain += '\n';
    }
  }
  return plain;
}

/// Returns 0 or the error number.
int write_all(int file, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return errno;
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
  return 0;
}

}  // namespace

std::string read_bytes(const std::string& path) {
  const int file = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) refuse("read", path, errno);
  std::string bytes;
  std::array<char, 65536> buffer;
  ssize_t count = 0;
  while (bytes.size() <= max_file_bytes && (count = read(file, buffer.data(), buffer.size())) > 0) {
    bytes.append(buffer.data(), static_cast<std::size_t>(count));
  }
  const int error = count < 0 ? errno : 0;
  close(file);
  if (error != 0) refuse("read", path, error);
  if (bytes.size() > max_file_bytes) {
    throw InputError(fmt::format("{} is past the file size limit of {} MiB", path, max_file_bytes >> 20U));
  }
  return bytes;
}

std::string decode_text(std::string_view bytes, std::string_view name) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    throw InputError(fmt::format("{} is UTF-32; save it as UTF-8", name));
  }
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    return with_plain_newlines(from_utf16(bytes.substr(2), bytes[0] == '\xFE', name));
  }
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return with_plain_newlines(bytes);
}

void write_file(const std::string& path, std::string_view bytes) {
  static std::atomic<unsigned> serial = 0;
  std::error_code unresolved;
  const std::string resolved = std::filesystem::canonical(path, unresolved);
  const std::string& target = unresolved ? path : resolved;
  struct stat old{};
  const bool exists = stat(target.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode))
    throw InputError(fmt::format("cannot write {}: not a regular file", path));
  if (exists && access(target.c_str(), W_OK) != 0) refuse("write", path, errno);

  const std::string draft = fmt::format("{}.{}-{}.tmp", target, getpid(), serial++);
  const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (file < 0) refuse("write", path, errno);
  int error = write_all(file, bytes);
  // Only a replacement has something to lose in a power cut, so only that waits for the disk.
  if (error == 0 && exists && (fchmod(file, old.st_mode & 07777U) != 0 || fsync(file) != 0)) error = errno;
  if (close(file) != 0 && error == 0) error = errno;
  if (error == 0 && rename(draft.c_str(), target.c_str()) != 0) error = errno;
  if (error != 0) {
    unlink(draft.c_str());
    refuse("write", path, error);
  }
}

void make_folder(const std::string& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) refuse("make the folder", path, error.value());
}

}  // namespace soundcheck
