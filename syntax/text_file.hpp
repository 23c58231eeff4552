#pragma once

#include <string>
#include <string_view>

namespace soundcheck {

/// The bytes of a file, or of standard input for "-". Throws InputError if unreadable or past the size limit.
std::string read_bytes(const std::string& path);

/// Text as people save it, made plain: UTF-16 with a mark becomes UTF-8, a UTF-8 mark is dropped, and CRLF
/// and CR become LF. Other bytes pass through. `name` is for the error on ill-formed UTF-16.
std::string decode_text(std::string_view bytes, std::string_view name);

inline std::string read_text(const std::string& path) { return decode_text(read_bytes(path), path); }

/// Replaces the file atomically, keeping its permissions and following a link. Throws InputError on failure,
/// and the old file is then untouched.
void write_file(const std::string& path, std::string_view bytes);

/// Makes the folder and its parents, or throws InputError.
void make_folder(const std::string& path);

}  // namespace soundcheck
