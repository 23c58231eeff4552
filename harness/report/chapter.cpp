#include "harness/report/chapter.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <set>

namespace soundcheck {
namespace {

bool is_plain(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '-' || c == '_'; }

/// A stem that any file system takes.
std::string file_stem(std::string_view name) {
  constexpr std::size_t longest = 80;
  std::string stem = "case-";
  for (const char c : name.substr(0, longest))
    stem += is_plain(c) ? static_cast<char>(std::tolower(static_cast<unsigned char>(c))) : '-';
  return stem;
}

}  // namespace

std::string_view name_of(Tone tone) {
  return std::array{"plain", "good", "doubt", "bad"}[static_cast<std::size_t>(tone)];
}

Html badge(Tone tone, std::string_view text) {
  return html(R"(<span class="badge {}">{}</span>)", name_of(tone), text);
}

std::string percentage(std::uint64_t part, std::uint64_t whole) {
  if (part == 0 || part == whole) return part == 0 ? "0%" : "100%";
  const double percent = 100.0 * static_cast<double>(part) / static_cast<double>(whole);
  return percent < 0.1 ? "<0.1%" : percent > 99.9 ? ">99.9%" : fmt::format("{:.1f}%", percent);
}

std::string anchor(std::string_view name) {
  std::string id;
  for (const char c : name)
    id += is_plain(c) || c == '/' ? std::string(1, c) : fmt::format(".{:02X}", static_cast<unsigned char>(c));
  return id;
}

Chapter::Chapter(const Dossier& described)
    : dossier(described), catalogue(described.language->catalogue()), notation_(catalogue) {
  std::set<std::string> taken;
  for (const Case& each : dossier.corpus) {
    std::string stem = file_stem(each.name);
    if (!taken.insert(stem).second) stem += fmt::format(".{}", case_files_.size());
    case_files_.push_back(stem + ".html");
  }
}

Html Chapter::formula(std::string_view text) const {
  if (notation_.verbatim()) return html("<code>{}</code>", text);
  Html set;
  for (const Lexeme& lexeme : notation_.read(text)) {
    if (lexeme.kind == Lexeme::Kind::metavariable) {
      set += html("<var>{}</var>", lexeme.text);
      for (std::size_t i = 0; i < lexeme.primes; ++i) set += html("′");
    } else {
      set += lexeme.kind == Lexeme::Kind::word ? html(R"(<span class="word">{}</span>)", lexeme.text)
                                               : Html(lexeme.text);
    }
    set += html_if_any("<sub>{}</sub>", lexeme.subscript);
  }
  return set;
}

Html Chapter::inference(const Inference& text, std::string_view name, const Inference* other) const {
  const auto part = [&](std::string_view written, bool differs) {
    return html(R"(<span class="formula{}">{}</span>)", differs ? " differs" : "", formula(written));
  };
  Html premises;
  for (const std::string_view premise : text.premises) {
    premises += part(premise, other != nullptr && std::find(other->premises.begin(), other->premises.end(),
                                                            premise) == other->premises.end());
  }
  return html(
      R"(<div class="inference"><div class="premises">{}</div><div class="conclusion">{}</div>{}</div>)",
      premises, part(text.conclusion, other != nullptr && other->conclusion != text.conclusion),
      html_if_any(R"(<div class="label">{}</div>)", name));
}

Html Chapter::rule_link(RuleId rule) const {
  const std::string_view name = catalogue.rules[rule].name;
  return html(R"(<a class="rule" href="rules.html#{}">{}</a>)", anchor(name), name);
}

Html Chapter::switch_link(const SwitchInfo& info) const {
  const char* page = is_erratum(info.kind)              ? "errata"
                     : info.kind == SwitchKind::premise ? "premises"
                                                        : "mutants";
  return html(R"(<a class="switch" href="{}.html#{}">{}</a>)", page, anchor(info.name), info.name);
}

Html Chapter::switch_links(const RuleSet& rules) const {
  if (rules.repaired())
    return dossier.language->from_files() ? html("the rules as written") : html("the repaired rules");
  if (rules == RuleSet::published(catalogue) && rules.switch_names().size() > 1)
    return html(R"(<a href="errata.html">the rules as published</a>)");
  Html links;
  for (std::size_t id = 0; id < catalogue.switches.size(); ++id) {
    if (rules.on(static_cast<SwitchId>(id)))
      links += html("{}{}", links.empty() ? "" : ", ", switch_link(catalogue.switches[id]));
  }
  return html("the rules with {}", links);
}

const std::string& Chapter::case_file(const Case& linked) const {
  return case_files_[static_cast<std::size_t>(&linked - dossier.corpus.data())];
}

Html Chapter::case_link(const Case& linked) const {
  return html(R"(<a href="{}">{}</a>)", case_file(linked), linked.name);
}

const Case* Chapter::find_case(std::string_view name) const {
  const auto found = std::find_if(dossier.corpus.begin(), dossier.corpus.end(),
                                  [&](const Case& each) { return each.name == name; });
  return found == dossier.corpus.end() ? nullptr : &*found;
}

}  // namespace soundcheck
