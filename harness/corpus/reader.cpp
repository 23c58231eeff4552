#include "harness/corpus/reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <map>

#include "harness/definitions.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

namespace fs = std::filesystem;

/// The enumerator, among the first `count`, that has this name.
template <class Enum>
Stated<Enum> read_enum(const yaml::Node& node, std::string_view what, std::size_t count) {
  std::vector<std::string_view> names;
  for (std::size_t i = 0; i < count; ++i) {
    names.push_back(name_of(static_cast<Enum>(i)));
    if (names.back() == node.text()) return {static_cast<Enum>(i), node.line};
  }
  node.refuse(unknown_name(what, node.text(), names));
}

Expected<std::string> read_text_key(const yaml::Node& map, std::string_view key) {
  const yaml::Node* const node = map.find(key);
  return node != nullptr ? Expected<std::string>({node->text(), node->line}) : std::nullopt;
}

SourceFile read_program(const yaml::Node& node, const std::string& name, const Language& language) {
  const yaml::Node* const program = node.find("program");
  const yaml::Node* const file = node.find("file");
  if ((program == nullptr) == (file == nullptr)) node.refuse("a case has either 'program' or 'file'");
  if (program != nullptr) {
    // The name stands beside the corpus file, which is where the program's includes are looked for.
    return {fs::path(*node.file).replace_filename(inline_program_name(name, language)), program->text()};
  }
  const fs::path path = fs::path(*node.file).parent_path() / file->text();
  std::error_code unreadable;
  if (fs::path(file->text()).is_absolute()) file->refuse("'file' is a path relative to this corpus file");
  if (!fs::is_regular_file(path, unreadable))
    file->refuse(fmt::format("cannot read {}: no such file", path.string()));
  return {path, read_text(path == "-" ? "./-" : path)};
}

RuleSet read_rules(const yaml::Node& node, const Catalogue& catalogue) {
  RuleSet rules(catalogue);
  if (const yaml::Node* base = node.find("rules"); base != nullptr && base->text() != "repaired") {
    if (base->text() != "published")
      base->refuse(unknown_name("rule set", base->text(), {"repaired", "published"}));
    rules = RuleSet::published(catalogue);
  }
  if (const yaml::Node* with = node.find("with")) {
    for (const std::string& name : with->texts()) {
      const auto id = catalogue.find_switch(name);
      if (!id) with->refuse(unknown_name("switch", name, names_in(catalogue.switches)));
      rules = rules.with(*id);
    }
  }
  return rules;
}

Stated<PrintedStore> read_store(const yaml::Node& node) {
  node.expect(yaml::Node::Kind::map);
  PrintedStore store;
  for (std::size_t i = 0; i < node.children.size(); i += 2)
    store.emplace_back(node.children[i].text(), node.children[i + 1].text());
  return {store, node.line};
}

RunExpectation read_run(const yaml::Node& node, Setup& setup) {
  node.allow_keys({"args", "fuel", "unchecked", "outcome", "value", "output", "error", "message", "limit",
                   "store", "rule", "steps", "typings"});
  const Catalogue& catalogue = setup.rules.catalogue();
  RunExpectation run;
  run.line = node.line;
  if (const yaml::Node* args = node.find("args")) {
    for (std::string& argument : args->texts()) setup.arguments.push_back(std::move(argument));
  }
  if (const yaml::Node* fuel = node.find("fuel")) setup.limits.fuel = fuel->number();
  if (const yaml::Node* unchecked = node.find("unchecked")) run.unchecked = unchecked->flag();
  if (const yaml::Node* outcome = node.find("outcome")) read_enum<Outcome>(*outcome, "outcome", 4);
  if (const yaml::Node* limit = node.find("limit")) read_enum<Limit>(*limit, "limit", 5);
  run.outcome = read_text_key(node, "outcome");
  run.limit = read_text_key(node, "limit");
  run.value = read_text_key(node, "value");
  run.output = read_text_key(node, "output");
  run.error = read_text_key(node, "error");
  run.message = read_text_key(node, "message");
  if (const yaml::Node* store = node.find("store")) run.store = read_store(*store);
  if (const yaml::Node* rule = node.find("rule")) run.rule = {read_rule(*rule, catalogue), rule->line};
  if (const yaml::Node* steps = node.find("steps")) run.steps = read_pattern_sequence(*steps, catalogue);
  if (const yaml::Node* typings = node.find("typings"))
    run.typings = read_pattern_sequence(*typings, catalogue);
  if (!run.outcome && !run.limit && !run.value && !run.output && !run.error && !run.message && !run.store &&
      !run.rule && !(run.steps && expects_something(*run.steps)) &&
      !(run.typings && expects_something(*run.typings))) {
    node.refuse("this run expects nothing");
  }
  return run;
}

void read_failure(const yaml::Node& node, Case& read) {
  const Catalogue& catalogue = read.setup.rules.catalogue();
  if (const yaml::Node* rule = node.find("failed-rule"))
    read.failed_rule = {read_rule(*rule, catalogue), rule->line};
  const yaml::Node* const premise = node.find("failed-premise");
  if (premise == nullptr) return;
  if (!read.failed_rule) premise->refuse("'failed-premise' goes with 'failed-rule'");
  const auto id = catalogue.find_premise(read.failed_rule->value, premise->text());
  if (!id) {
    std::vector<std::string_view> known;
    for (const SwitchInfo& info : catalogue.switches) {
      if (info.rule == read.failed_rule->value && !info.premise.empty()) known.push_back(info.premise);
    }
    premise->refuse(unknown_name("premise", premise->text(), known));
  }
  read.failed_premise = {*id, premise->line};
}

/// Fills in the verdict that the other expectations imply, and refuses those that could never be looked at.
void settle_verdict(const yaml::Node& node, Case& read) {
  const bool built_well_typed = read.violates && read.violates->value == Property::acceptance;
  const bool needs_accept = read.type || read.derivation || (read.violates && !built_well_typed) ||
                            (read.run && !read.run->unchecked);
  if (const yaml::Node* check = node.find("check")) {
    read.verdict = read_enum<Verdict>(*check, "verdict", 4);
  } else if (read.failed_rule || built_well_typed) {
    read.verdict = {Verdict::reject, node.line};
  } else if (!read.type && !read.violates && !read.run &&
             !(read.derivation && expects_something(*read.derivation))) {
    node.refuse(fmt::format("the case '{}' expects nothing", read.name));
  } else if (needs_accept) {
    read.verdict = {Verdict::accept, node.line};
  }
  if (!read.verdict) return;
  const Verdict verdict = read.verdict->value;
  if ((needs_accept && verdict != Verdict::accept) ||
      (verdict == Verdict::syntax_error && (read.run || read.violates))) {
    node.refuse(
        "only an accepted program has a 'type', a 'derivation', 'violates', or a 'run' that is not "
        "'unchecked'");
  }
  if (read.failed_rule && (verdict == Verdict::accept || verdict == Verdict::syntax_error)) {
    node.refuse("only a rejected program has a 'failed-rule'");
  }
}

Case read_case(const yaml::Node& node, const Language& language) {
  node.allow_keys({"name", "program", "file", "rules", "with", "judgement", "check", "failed-rule",
                   "failed-premise", "type", "derivation", "violates", "run"});
  const Catalogue& catalogue = language.catalogue();
  Case read(language);
  read.name = node.at("name").text();
  if (read.name.empty()) node.refuse("a case needs a name");
  read.corpus_file = *node.file;
  read.line = node.line;
  read.program = read_program(node, read.name, language);
  read.setup.rules = read_rules(node, catalogue);
  read.setup.limits = language.run_limits();
  read.setup.limits.fuel = std::min(read.setup.limits.fuel, case_fuel);
  read.setup.arguments = {fs::path(read.program.name).filename()};
  if (const yaml::Node* judgement = node.find("judgement")) {
    read.judgement = judgement->text();
    const auto known = names_in(catalogue.judgements);
    if (std::find(known.begin(), known.end(), read.judgement) == known.end()) {
      judgement->refuse(unknown_name("judgement", read.judgement, known));
    }
  }
  read_failure(node, read);
  read.type = read_text_key(node, "type");
  if (const yaml::Node* derivation = node.find("derivation"))
    read.derivation = read_pattern(*derivation, catalogue);
  if (const yaml::Node* violates = node.find("violates"))
    read.violates = read_enum<Property>(*violates, "property", property_names.size());
  if (const yaml::Node* run = node.find("run")) read.run = read_run(*run, read.setup);
  settle_verdict(node, read);
  return read;
}

std::vector<std::string> corpus_files_in(const std::string& path, const Product& product) {
  std::error_code error;
  if (product.names_definition(path)) throw InputError(path + " is a definition, and not a corpus file");
  if (!fs::is_directory(path, error)) return {path};
  std::vector<std::string> files;
  for (fs::recursive_directory_iterator entry(path, error), end; !error && entry != end;
       entry.increment(error)) {
    std::error_code dangling;
    if (is_corpus_file(entry->path()) && !product.names_definition(entry->path().native()) &&
        !entry->is_directory(dangling))
      files.push_back(entry->path());
  }
  if (error) throw InputError(fmt::format("cannot read {}: {}", path, error.message()));
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace

std::string inline_program_name(std::string case_name, const Language& language) {
  std::replace(case_name.begin(), case_name.end(), '/', '-');
  return case_name += language.info().extension;
}

std::set<RuleId> Case::named_rules() const {
  std::set<RuleId> rules;
  if (derivation) add_named_rules(*derivation, rules);
  if (run && run->steps) add_named_rules(*run->steps, rules);
  if (run && run->typings) add_named_rules(*run->typings, rules);
  if (run && run->rule) rules.insert(run->rule->value);
  return rules;
}

bool is_corpus_file(const std::string& path) {
  return extension_of(path) == ".yaml" || extension_of(path) == ".yml";
}

const Language& corpus_language(const yaml::Node& document, const Product& product) {
  const yaml::Node& stated = document.at("language");
  std::vector<std::string> words = stated.texts();
  for (std::string& word : words) {
    if (product.names_definition(word)) word = path_from(fs::path(*document.file).parent_path(), word);
  }
  try {
    return product.named_by(words);
  } catch (const InputError& error) {
    stated.refuse(error.what());
  }
}

Corpus read_cases(const yaml::Node& document, const Product& product) {
  if (document.empty()) document.refuse("this file holds no case");
  const yaml::Node& format = document.at("format");
  if (format.number() != corpus_format) {
    format.refuse(
        fmt::format("this is format {}; this release reads format {}", format.text(), corpus_format));
  }
  document.allow_keys({"format", "language", "cases"});
  const Language& language = corpus_language(document, product);
  Corpus cases;
  if (document.at("cases").empty()) return cases;
  std::map<std::string, std::size_t> lines;
  cases.reserve(document.at("cases").items().size());
  for (const yaml::Node& node : document.at("cases").items()) {
    cases.push_back(read_case(node, language));
    if (const auto [first, is_new] = lines.emplace(cases.back().name, node.line); !is_new) {
      node.refuse(fmt::format("the case name '{}' is repeated; it is first used on line {}", first->first,
                              first->second));
    }
  }
  return cases;
}

Corpus read_corpus(const std::vector<std::string>& paths, const Product& product) {
  Corpus corpus;
  for (const std::string& path : paths) {
    const std::vector<std::string> files = corpus_files_in(path, product);
    if (files.empty()) throw InputError(path + " holds no case");
    for (const std::string& file : files) {
      Corpus cases = read_cases(yaml::parse(read_text(file), file), product);
      if (cases.empty()) throw InputError(file + " holds no case");
      std::move(cases.begin(), cases.end(), std::back_inserter(corpus));
    }
  }
  return corpus;
}

Corpus read_builtin_corpus(const Language& language, const Product& product) {
  if (language.from_files()) return {};
  Corpus corpus = read_corpus({product.corpus_folder(language)}, product);
  for (const Case& each : corpus) {
    if (each.setup.language != &language) {
      throw InputError(fmt::format("{} is for {}, but stands in the corpus of {}", each.corpus_file,
                                   each.setup.language->name(), language.name()));
    }
  }
  return corpus;
}

}  // namespace soundcheck
