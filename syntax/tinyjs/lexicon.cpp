#include "syntax/tinyjs/tree.hpp"

namespace soundcheck::tinyjs {
namespace {

// What any mode of JavaScript reserves.
constexpr std::string_view reserved_words =
    "arguments await break case catch class const continue debugger default delete do else enum eval export "
    "extends false finally for function if implements import in instanceof interface let new null package "
    "private protected public return static super switch this throw true try typeof var void while with "
    "yield ";

// What the global object of a fresh context has or inherits. `var` would not set such a name to undefined,
// and assignment to some of them does nothing.
constexpr std::string_view built_in_globals =
    "AggregateError Array ArrayBuffer AsyncDisposableStack Atomics BigInt BigInt64Array BigUint64Array "
    "Boolean "
    "DataView Date DisposableStack Error EvalError FinalizationRegistry Float16Array Float32Array "
    "Float64Array "
    "Function Infinity Int16Array Int32Array Int8Array Intl Iterator JSON Map Math NaN Number Object Promise "
    "Proxy RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer String SuppressedError Symbol "
    "SyntaxError Temporal TypeError URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap "
    "WeakRef WeakSet WebAssembly __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ "
    "__proto__ "
    "console constructor decodeURI decodeURIComponent encodeURI encodeURIComponent escape globalThis "
    "hasOwnProperty isFinite isNaN isPrototypeOf parseFloat parseInt propertyIsEnumerable toLocaleString "
    "toString undefined unescape valueOf ";

std::vector<std::string_view> keywords() {
  std::vector<std::string_view> words;
  for (std::string_view rest : {reserved_words, built_in_globals}) {
    for (; !rest.empty(); rest.remove_prefix(words.back().size() + 1)) {
      words.push_back(rest.substr(0, rest.find(' ')));
    }
  }
  return words;
}

}  // namespace

const Lexer& lexer() {
  static const Lexer tinyjs({.keywords = keywords(),
                             .punctuation = {"=", ",", ";"},
                             .line_comment = "//",
                             .comment_open = "/*",
                             .comment_close = "*/",
                             .quotes = "\"'",
                             .name_start = "$",
                             .fractions = true,
                             .bare_points = true});
  return tinyjs;
}

}  // namespace soundcheck::tinyjs
