#include "harness/conform/traits.hpp"

#include <cctype>
#include <unordered_map>

#include "syntax/symbol.hpp"

namespace soundcheck {
namespace {

using Kind = Sort::Kind;

std::size_t number_at(const Place& place) {
  return static_cast<std::size_t>(place.sort().number(place.value));
}

/// Items from the third on count as one position.
Trait position(Trait::Kind kind, const Places& places, PlaceId id) {
  const Place& place = places[id];
  const bool is_item = places[place.parent].sort().kind == Kind::list;
  return {kind, place.role, is_item ? std::min<std::size_t>(place.slot, 2) : 0};
}

Trait tag(Trait::Kind kind, const Places& places, PlaceId id) {
  constexpr std::size_t most_fields = 256;
  return {kind, places[places[id].parent].sort().index * most_fields + places[id].slot,
          number_at(places[id])};
}

std::size_t magnitude(const Place& integer) {
  constexpr std::int64_t large = 256;
  const std::int64_t number = integer.sort().number(integer.value);
  return number < 0 ? 0 : number == 0 ? 1 : number < large ? 2 : 3;
}

void add_same_names(const Places& places, std::vector<PlacedTrait>& traits) {
  std::unordered_map<Symbol, std::set<std::size_t>> roles;
  const auto roles_of = [&](PlaceId id) -> auto& {
    return roles[*static_cast<const Symbol*>(places[id].value)];
  };
  for (const PlaceId id : places.editable(Editable::name)) roles_of(id).insert(places[id].role);
  for (const PlaceId id : places.editable(Editable::name)) {
    const std::size_t own = places[id].role;
    for (const std::size_t other : roles_of(id)) {
      if (other != own)
        traits.push_back({{Trait::Kind::same_name, std::min(own, other), std::max(own, other)}, id});
    }
  }
}

bool covers(const Place& place, Span error) {
  const Sort& sort = place.sort();
  for (std::size_t slot = 0; sort.kind == Kind::record && slot < sort.parts.size(); ++slot) {
    if (sort.parts[slot].sort->kind != Kind::span) continue;
    const Span span = *static_cast<const Span*>(sort.part(place.value, slot));
    return span.begin <= error.begin && error.end <= span.end;
  }
  return false;
}

void add_surroundings(const Places& places, Span error, std::vector<PlacedTrait>& traits) {
  PlaceId innermost = 0;
  for (PlaceId id = 1; id < places[innermost].end; ++id) {
    if (covers(places[id], error)) innermost = id;
  }
  for (PlaceId id = innermost; id != 0; id = places[id].parent) {
    traits.push_back({within(places, id), id});
    if (id + 1 < places[id].end && places[id + 1].sort().kind == Kind::tag)
      traits.push_back({tag(Trait::Kind::operand, places, id + 1), id + 1});
  }
}

bool is_in_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '/'; }

/// Each word, and each character between words.
std::vector<std::string_view> pieces_of(std::string_view text) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const auto word =
        static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_in_word) - text.begin());
    pieces.push_back(text.substr(0, std::max<std::size_t>(word, 1)));
    text.remove_prefix(pieces.back().size());
  }
  return pieces;
}

bool is_keyword(std::string_view word, const Lexicon& lexicon) {
  return std::find(lexicon.keywords.begin(), lexicon.keywords.end(), word) != lexicon.keywords.end();
}

}  // namespace

std::vector<PlacedTrait> traits_of(const Places& places, std::optional<Span> error) {
  std::vector<PlacedTrait> traits;
  for (PlaceId id = 1; id < places[0].end; ++id) {
    const Place& place = places[id];
    const Place& parent = places[place.parent];
    const Kind kind = place.sort().kind;
    if (parent.sort().kind == Kind::list || parent.sort().kind == Kind::optional)
      traits.push_back({position(Trait::Kind::item, places, id), id});
    if (kind == Kind::tag) traits.push_back({tag(Trait::Kind::tag, places, id), id});
    if (kind == Kind::integer)
      traits.push_back({{Trait::Kind::number, parent.sort().index, magnitude(place)}, id});
    if (kind != Kind::variant) continue;
    traits.push_back({{Trait::Kind::form, place.sort().index, number_at(place)}, id});
    if (parent.sort().kind == Kind::record)
      traits.push_back({{Trait::Kind::nesting, parent.role, number_at(place)}, id});
  }
  add_same_names(places, traits);
  if (error) add_surroundings(places, *error, traits);
  return traits;
}

Trait within(const Places& places, PlaceId id) { return position(Trait::Kind::within, places, id); }

std::string blanked(std::string_view message, std::string_view program, const Lexicon& lexicon) {
  constexpr std::size_t longest = 2000;
  std::size_t lines_left = 3;
  const std::vector<std::string_view> pieces = pieces_of(program);
  std::string text;
  for (const std::string_view piece : pieces_of(message.substr(0, longest))) {
    if (piece == "\n" && --lines_left == 0) break;
    const bool is_name = is_in_word(piece.front()) && !is_keyword(piece, lexicon) &&
                         std::find(pieces.begin(), pieces.end(), piece) != pieces.end();
    text += is_name || piece.find_first_of("0123456789/") != std::string_view::npos ? "_" : piece;
  }
  return text;
}

Gist words_of(std::string_view text) {
  Gist gist;
  for (const std::string_view piece : pieces_of(text)) {
    if (piece.size() > 1) gist.emplace(piece);
  }
  return gist;
}

}  // namespace soundcheck
