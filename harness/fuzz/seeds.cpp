#include "harness/fuzz/seeds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <map>
#include <sstream>

#include "harness/corpus/reader.hpp"
#include "harness/corpus/writer.hpp"
#include "harness/fuzz/failure.hpp"
#include "properties/edit_walk.hpp"
#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck::fuzz {
namespace {

using Texts = std::set<std::string>;

using Write = std::function<std::string(Program, const Recipe&)>;

/// Adds what `write` makes of a program and of its near miss.
void add_generated(Texts& seeds, const Language& language, const ProgramId& program, const Write& write) {
  const Setup setup(language);
  for (std::optional<ProgramId> id = program; id;) {
    Arena arena;
    Recipe recipe;
    const Generated built = generate(setup, *id, arena, &recipe);
    seeds.insert(write(built.program, recipe));
    id = built.near_miss;
  }
}

/// Adds the recipes of the edited programs of a number. The walk checks some of them, which may crash, so it
/// runs in a child process that sends each recipe before it goes on.
void add_edited(Texts& seeds, const Setup& setup, const ProgramId& program) {
  const std::string sent = written_by([&](const Send& send) {
    if (setup.language->forms() == nullptr) return;
    EditWalk walk(setup);
    walk.start(program.seed, program.index);
    for (bool more = true; more;) {
      const Watch watch;
      more = walk.next().has_value();
      if (more) send(fmt::format("{}\n", fmt::join(walk.recipe(), " ")));
    }
  });
  std::istringstream lines(sent);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream numbers(line);
    seeds.insert(bytes_from(Recipe(std::istream_iterator<std::uint32_t>(numbers), {})));
  }
}

std::string choices_of(Program /*program*/, const Recipe& recipe) { return bytes_from(recipe); }

/// The same for the first programs of a seed, unless the generator or the printer crashes. Finding and
/// reducing that is the fuzzer's job.
void try_generated(Texts& seeds, const Language& language, std::uint64_t count, const Write& write) {
  const auto add = [&] {
    for (std::uint64_t index = 0; index < count; ++index) add_generated(seeds, language, {1, index}, write);
  };
  const auto watched = [&] {
    const Watch watch;
    add();
  };
  if (!failure_of(watched)) add();
}

/// Each case as a corpus file of its own, in the layout that its author gave it.
void add_cases(Texts& seeds, const Product& product, const Language& language) {
  std::map<std::string, std::set<std::size_t>> first_lines;
  for (const Case& each : read_builtin_corpus(language, product))
    first_lines[each.corpus_file].insert(each.line);
  for (const auto& [file, starts] : first_lines) {
    std::istringstream lines(read_text(file));
    std::vector<std::string> documents;
    std::size_t number = 0;
    for (std::string line; std::getline(lines, line);) {
      if (starts.contains(++number)) documents.push_back(corpus_document(language, ""));
      if (!documents.empty()) documents.back() += line + "\n";
    }
    seeds.insert(documents.begin(), documents.end());
  }
}

/// The lexicon, and the names that the corpus uses often, which take in the language's built-in functions.
Texts words_of(const Product& product, const Language& language) {
  const Lexicon& lexicon = language.lexicon();
  Texts words{std::string(lexicon.line_comment), std::string(lexicon.comment_open),
              std::string(lexicon.comment_close)};
  for (const std::string_view keyword : lexicon.keywords)
    words.insert({std::string(keyword), fmt::format(" {} ", keyword)});
  for (const std::string_view mark : lexicon.punctuation) words.emplace(mark);
  for (const char quote : lexicon.quotes)
    words.insert({{quote, quote}, {'\\', quote}, "\\n", "\\\\", "\\x", "\\u", "\\255"});
  if (lexicon.fractions) words.insert({"0.5", "1e308", "1e-400", "1e21"});
  words.insert({"0", "-1", "0x", "255", "2147483647", "2147483648", "4294967296", "9223372036854775807",
                "9223372036854775808", "18446744073709551616"});

  const Lexer lexer(lexicon);
  std::map<std::string, std::size_t> uses;
  for (const Case& each : read_builtin_corpus(language, product)) {
    try {
      const std::string& text = each.program.text;
      for (Token token = lexer.scan(text, 0); token.kind != TokenKind::end;
           token = lexer.scan(text, token.span.end)) {
        if (token.kind == TokenKind::name && ++uses[std::string(token.text)] == 2) words.emplace(token.text);
      }
    } catch (const SyntaxError&) {
      continue;  // Some cases are about text that has no tokens.
    }
  }
  return words;
}

void add_keys(Texts& words, const yaml::Node& node) {
  for (std::size_t i = 0; i < node.children.size(); ++i) {
    if (node.kind == yaml::Node::Kind::map && i % 2 == 0) words.insert(node.children[i].scalar + ": ");
    add_keys(words, node.children[i]);
  }
}

Texts words_of_corpus_files(const Product& product) {
  Texts words{"\n  - ", "\n    ", ": ",        ", ", "[]",   "{}",  "[_]",      "|\n",
              "|-\n",   ">+2\n",  "&a ",       "*a", "<<: ", "? ",  "---",      "...",
              "null",   "!!str",  "!!binary ", "# ", "\\x",  "\\u", "%YAML 1.2"};
  words.insert(property_names.begin(), property_names.end());
  for (const Language* language : product.languages) {
    words.emplace(language->name());
    for (const RuleInfo& rule : language->catalogue().rules) words.emplace(rule.name);
    for (const SwitchInfo& each : language->catalogue().switches) words.emplace(each.name);
    Texts files;
    for (const Case& each : read_builtin_corpus(*language, product)) files.insert(each.corpus_file);
    for (const std::string& file : files) add_keys(words, yaml::parse(read_text(file), file));
  }
  return words;
}

/// The sources under examples/FORMAT.
Texts examples_of(const DefinitionFormat& format) {
  namespace fs = std::filesystem;
  const fs::path folder = fs::path(SOUNDCHECK_EXAMPLES) / format.name;
  Texts sources;
  std::error_code missing;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder, missing)) {
    if (entry.path().extension() == format.extension) sources.insert(read_bytes(entry.path()));
  }
  if (sources.empty()) throw InputError(fmt::format("{} has no example to start from", folder.native()));
  return sources;
}

/// The words that the examples use more than once, which take in the format's keywords and marks.
Texts words_of(const DefinitionFormat& format) {
  Texts words, seen;
  for (const std::string& source : examples_of(format)) {
    std::istringstream in(source);
    for (std::string word; in >> word;) {
      if (!seen.insert(word).second) words.insert(word);
    }
  }
  return words;
}

}  // namespace

Texts seeds_for(const Product& product, const Target& target) {
  Texts seeds;
  switch (target.input) {
    case Input::text:
      for (const Case& each : read_builtin_corpus(*target.language, product)) seeds.insert(each.program.text);
      try_generated(seeds, *target.language, 10,
                    [&](Program program, const Recipe&) { return target.language->text(program); });
      break;
    case Input::choices: {
      try_generated(seeds, *target.language, 50, choices_of);
      Setup setup(*target.language);
      setup.edits = 100 * EditWalk::length;
      add_edited(seeds, setup, {1, 0});
      break;
    }
    case Input::corpus:
      for (const Language* language : product.languages) add_cases(seeds, product, *language);
      break;
    case Input::definition: return examples_of(*target.format);
  }
  return seeds;
}

Texts choices_for(const Language& language, const ProgramId& program) {
  Texts inputs;
  add_generated(inputs, language, program, choices_of);
  Arena arena;
  for (const ProgramId& other : further_near_misses(Setup(language), program, arena))
    add_generated(inputs, language, other, choices_of);
  add_edited(inputs, Setup(language), program);
  return inputs;
}

std::string dictionary_for(const Product& product, const Target& target) {
  Texts words;
  if (target.input == Input::choices) {
    words = {bytes_from(Recipe{Choices::take_fault}), bytes_from(Recipe(4, 0)), bytes_from(Recipe{edit_mark}),
             bytes_from(Recipe{edit_mark, 8})};
  } else {
    words = target.input == Input::text         ? words_of(product, *target.language)
            : target.input == Input::definition ? words_of(*target.format)
                                                : words_of_corpus_files(product);
    // What editors leave in files.
    words.insert(
        {"\xEF\xBB\xBF", "\xFF\xFE", "\r\n", "\t", "\u00A0", "\u201C", "\u2028", "\U0001F600", "\x1B["});
  }
  constexpr std::size_t longest_word = 64;  // libFuzzer's limit.
  std::string dictionary;
  for (const std::string& word : words) {
    if (word.empty() || word.size() > longest_word) continue;
    dictionary += '"';
    for (const char c : word) {
      const bool plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
      dictionary += plain ? std::string(1, c) : fmt::format("\\x{:02X}", static_cast<unsigned char>(c));
    }
    dictionary += "\"\n";
  }
  return dictionary;
}

}  // namespace soundcheck::fuzz
