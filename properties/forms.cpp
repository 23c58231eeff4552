#include "properties/forms.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <utility>

namespace soundcheck {
namespace {

using Kind = Sort::Kind;

bool is_inline_record(const Sort::Part& part) { return !part.pointer && part.sort->kind == Kind::record; }

bool holds_list(const Sort& record) {
  return std::any_of(record.parts.begin(), record.parts.end(), [](const Sort::Part& part) {
    return part.sort->kind == Kind::list || (is_inline_record(part) && holds_list(*part.sort));
  });
}

/// The enum that a record starts with, and the slots that lead to it. Null if it starts with something else.
const Sort* leading_enum(const Sort& record, std::vector<std::size_t>& slots) {
  const auto first = std::find_if(record.parts.begin(), record.parts.end(),
                                  [](const Sort::Part& part) { return part.sort->kind != Kind::span; });
  if (first == record.parts.end()) return nullptr;
  slots.push_back(static_cast<std::size_t>(first - record.parts.begin()));
  if (is_inline_record(*first)) return leading_enum(*first->sort, slots);
  return !first->pointer && first->sort->tags.size() > 2 ? first->sort : nullptr;
}

/// Calls `visit` with the number of each form in the value, for as long as it returns true.
template <class Visit>
bool all_forms(const Site& site, const void* value, const Visit& visit) {
  const std::size_t choice = site.choices == 0 ? 0 : site.choice(value);
  if (choice < site.choices && !visit(site.first_form + choice)) return false;
  if (!site.cases.empty()) return all_forms(site.refined(value), value, visit);
  const Sort& sort = *site.sort;
  for (std::size_t slot = 0, slots = sort.slots(value); slot < slots; ++slot) {
    const Site* const inner = site.parts[sort.kind == Kind::record    ? slot
                                         : sort.kind == Kind::variant ? choice
                                                                      : 0];
    if (inner == nullptr || (inner->choices == 0 && inner->parts.empty())) continue;
    const void* const part = sort.part(value, slot);
    if (part != nullptr && !all_forms(*inner, part, visit)) return false;
  }
  return true;
}

}  // namespace

std::size_t Site::choice(const void* value) const {
  const Sort* chosen = sort;
  for (const std::size_t slot : key) {
    value = chosen->part(value, slot);
    chosen = chosen->parts[slot].sort;
  }
  const std::int64_t number = chosen->number(value);
  if (chosen->kind != Kind::tag) {
    const auto index = static_cast<std::size_t>(number);
    return chosen->kind == Kind::list ? std::min(index, longest_counted) : index;
  }
  const auto tag = std::lower_bound(chosen->tags.begin(), chosen->tags.end(), number,
                                    [](const Sort::Tag& each, std::int64_t n) { return each.number < n; });
  const auto index = static_cast<std::size_t>(tag - chosen->tags.begin());
  return tag != chosen->tags.end() && tag->number == number ? index : choices;
}

class Forms::Builder {
 public:
  Builder(Forms& forms, std::span<const Impossible> impossible)
      : forms_(forms), impossible_(impossible), shared_(forms.sorts_) {}

  void build(const Sort& program) {
    site_for(program, {.path = "program", .apart = true});
    for (const Impossible& each : impossible_) {
      if (!matched_.contains(&each)) throw std::logic_error(fmt::format("no form is named '{}'", each.forms));
    }
  }

 private:
  struct Position {
    std::string path;
    bool apart = false;                      ///< A pointer or a list has been passed since the last record.
    const Impossible* impossible = nullptr;  ///< Why the enclosing form is, if it is.
    bool in_case = false;
    std::span<const std::size_t> key{};  ///< In a case, the slots that still lead to its enum.
    std::int64_t tag = 0;
  };

  const Site* site_for(const Sort& sort, Position at) {
    if (sort.kind == Kind::span) return nullptr;
    const bool shared = sort.kind == Kind::record && at.apart;
    if (shared && shared_[sort.index] != nullptr) return shared_[sort.index];
    Site& site = forms_.sites_.emplace_back(Site{&sort});
    site.first_role = std::exchange(forms_.roles_, forms_.roles_ + sort.parts.size());
    if (shared) {
      shared_[sort.index] = &site;
      at = {sort.name};
    }
    switch (sort.kind) {
      case Kind::record: add_record(site, at); break;
      case Kind::variant: add_variant(site, at); break;
      case Kind::optional: add_holder(site, at, {" absent", " present"}); break;
      case Kind::list: add_holder(site, at, {" of 0", " of 1", " of 2", " of 3 or more"}); break;
      case Kind::tag: add_tag(site, at); break;
      default: break;
    }
    return &site;
  }

  void add_form(Site& site, std::string name, const Impossible* inherited) {
    if (site.choices++ == 0) site.first_form = forms_.forms_.size();
    const auto own = std::find_if(impossible_.begin(), impossible_.end(), [&](const Impossible& each) {
      return fnmatch(std::string(each.forms).c_str(), name.c_str(), FNM_EXTMATCH) == 0;
    });
    const Impossible* const impossible = inherited != nullptr || own == impossible_.end() ? inherited : &*own;
    matched_.insert(impossible);
    forms_.forms_.push_back({std::move(name), impossible});
  }

  /// The position of what one of the site's forms holds.
  [[nodiscard]] Position inside(const Site& site, std::size_t choice) const {
    const Form& form = forms_.forms_[site.first_form + choice];
    return {.path = form.name, .impossible = form.impossible};
  }

  void add_record(Site& site, const Position& at) {
    const Sort& sort = *site.sort;
    std::vector<std::size_t> key;
    if (const Sort* const tags = at.in_case || !holds_list(sort) ? nullptr : leading_enum(sort, key)) {
      site.key = std::move(key);
      return add_cases(site, *tags, at);
    }
    for (std::size_t slot = 0; slot < sort.parts.size(); ++slot) {
      const Sort::Part& field = sort.parts[slot];
      // A node's `form` is the node itself, to a reader.
      Position inner{field.name == "form" ? at.path : at.path + "." + field.name, field.pointer,
                     at.impossible};
      if (at.in_case && !at.key.empty() && at.key.front() == slot) {
        inner.in_case = true;
        inner.key = at.key.subspan(1);
        inner.tag = at.tag;
      }
      site.parts.push_back(site_for(*field.sort, inner));
    }
  }

  void add_cases(Site& site, const Sort& key, const Position& at) {
    for (const Sort::Tag& tag : key.tags) add_form(site, at.path + "." + tag.name, at.impossible);
    for (std::size_t choice = 0; choice < site.choices; ++choice) {
      Position inner = inside(site, choice);
      inner.in_case = true;
      inner.key = site.key;
      inner.tag = key.tags[choice].number;
      site.cases.push_back(site_for(*site.sort, inner));
    }
  }

  void add_variant(Site& site, const Position& at) {
    const std::vector<Sort::Part>& alternatives = site.sort->parts;
    for (const Sort::Part& each : alternatives)
      add_form(site, at.path + "." + each.sort->name, at.impossible);
    for (std::size_t choice = 0; choice < site.choices; ++choice) {
      Position inner = inside(site, choice);
      inner.apart = at.apart || alternatives[choice].pointer;
      site.parts.push_back(site_for(*alternatives[choice].sort, inner));
    }
  }

  void add_holder(Site& site, const Position& at, std::initializer_list<const char*> suffixes) {
    for (const char* const suffix : suffixes) add_form(site, at.path + suffix, at.impossible);
    const Sort::Part& item = site.sort->parts.front();
    const bool apart = at.apart || item.pointer || site.sort->kind == Kind::list;
    site.parts.push_back(site_for(*item.sort, {at.path, apart, at.impossible}));
  }

  void add_tag(Site& site, const Position& at) {
    if (at.in_case) {
      site.fixed = at.tag;
      return;
    }
    for (const Sort::Tag& tag : site.sort->tags) add_form(site, at.path + " " + tag.name, at.impossible);
  }

  Forms& forms_;
  std::span<const Impossible> impossible_;
  std::vector<const Site*> shared_;  // By sort.
  std::set<const Impossible*> matched_;
};

Forms::Forms(const Grammar& grammar, std::span<const Impossible> impossible) : sorts_(grammar.size()) {
  Builder(*this, impossible).build(grammar.front());
}

void Forms::note(const void* program, FormSet& seen) const {
  all_forms(root(), program, [marks = seen.data()](std::size_t form) {
    marks[form] = 1;
    return true;
  });
}

bool Forms::writable(const void* program) const {
  return all_forms(root(), program, [&](std::size_t form) { return forms_[form].writable(); });
}

std::vector<std::string_view> Forms::missing_from(const FormSet& seen) const {
  std::vector<std::string_view> missing;
  for (std::size_t i = 0; i < seen.size(); ++i) {
    if (seen[i] == 0 && forms_[i].impossible == nullptr) missing.push_back(forms_[i].name);
  }
  return missing;
}

}  // namespace soundcheck
