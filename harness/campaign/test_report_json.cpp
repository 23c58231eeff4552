#include <algorithm>
#include <set>

#include "harness/campaign/test_report.hpp"
#include "harness/definitions.hpp"
#include "harness/json.hpp"
#include "harness/limit_flags.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck {
namespace {

constexpr std::array<std::pair<const char*, std::uint64_t Statistics::*>, 8> counters{{
    {"programs", &Statistics::programs},
    {"total_size", &Statistics::nodes},
    {"total_steps", &Statistics::steps},
    {"rejected", &Statistics::rejected},
    {"unknown", &Statistics::unknown},
    {"undecided_steps", &Statistics::undecided_steps},
    {"near_misses", &Statistics::near_misses},
    {"near_misses_accepted", &Statistics::near_misses_accepted},
}};

/// Reports of format 1 may lack these.
constexpr std::array<std::pair<const char*, std::uint64_t Statistics::*>, 5> later_counters{{
    {"edited", &Statistics::edited},
    {"edited_accepted", &Statistics::edited_accepted},
    {"edited_cut_off", &Statistics::edited_cut_off},
    {"edited_unknown", &Statistics::edited_unknown},
    {"failed_attempts", &Statistics::failed_attempts},
}};

/// A set of forms is written as the names that it has, and as those that it lacks. Only the first are read,
/// so that a form which a later release adds is not taken to have been seen.
struct FormKeys {
  const char* has;
  const char* lacks;
  FormSet Statistics::* field;
};
constexpr std::array<FormKeys, 2> form_sets{{
    {"seen_forms", "unseen_forms", &Statistics::seen_forms},
    {"built_forms", "unbuilt_forms", &Statistics::built_forms},
}};

constexpr std::array<std::pair<const char*, std::string Violation::*>, 4> violation_texts{{
    {"reason", &Violation::reason},
    {"before", &Violation::before},
    {"rules", &Violation::rules},
    {"configuration", &Violation::configuration},
}};

template <class Enum>
Json counts_json(std::span<const std::uint64_t> counts) {
  Json json;
  for (std::size_t i = 0; i < counts.size(); ++i)
    json[std::string(name_of(static_cast<Enum>(i)))] = counts[i];
  return json;
}

std::uint64_t read_count(const Json& json, std::string_view key) {
  const Json& value = json.at(std::string(key));
  if (!value.is_number_unsigned()) throw InputError(fmt::format("'{}' is not a whole number", key));
  return value;
}

template <class Enum>
void read_counts(const Json& json, std::span<std::uint64_t> counts) {
  for (std::size_t i = 0; i < counts.size(); ++i) counts[i] = read_count(json, name_of(static_cast<Enum>(i)));
}

/// What only a language from files has.
void add_reading(Json& json, const Campaign& campaign) {
  json["reading"] = campaign.reading.lines;
  json["warnings"] = Json::array();
  for (const Warning& each : campaign.reading.warnings)
    json["warnings"].push_back({{"place", each.place}, {"message", each.text}});
  if (!campaign.ambiguity.empty()) json["ambiguity"] = campaign.ambiguity;
  json["variety"] = campaign.statistics.variety.to_string();
}

void read_reading(const Json& json, Campaign& campaign) {
  campaign.reading.lines = json.at("reading");
  for (const Json& each : json.at("warnings"))
    campaign.reading.warnings.push_back({each.at("place"), each.at("message")});
  campaign.ambiguity = json.value("ambiguity", "");
  campaign.statistics.variety = decltype(Statistics::variety)(json.at("variety").get<std::string>());
}

Property read_property(const Json& name) {
  const auto property = property_named(name.get<std::string>());
  if (!property) throw InputError("it names an unknown property");
  return *property;
}

void read_citations(const Json& json, Violation& violation) {
  for (const Json& each : json.value("places", Json::array())) {
    const auto* const role = std::ranges::find(Citation::role_names, each.at("role").get<std::string>());
    if (role == Citation::role_names.end()) throw InputError("it names an unknown role");
    violation.citations.push_back({static_cast<Citation::Role>(role - Citation::role_names.begin()),
                                   each.at("rule"), each.at("place")});
  }
  for (const Json& each : json.value("near_rules", Json::array()))
    violation.citations.push_back(
        {Citation::Role::near, each.at("rule"), each.value("place", ""), each.at("reason")});
}

void add_forms(Json& json, const Language& language, const Statistics& seen) {
  json["possible_forms"] = language.forms()->possible();
  const std::vector<Form>& forms = language.forms()->all();
  for (const auto& [has, lacks, field] : form_sets) {
    json[lacks] = language.forms()->missing_from(seen.*field);
    json[has] = Json::array();
    for (std::size_t i = 0; i < forms.size(); ++i) {
      if ((seen.*field)[i] != 0 && forms[i].impossible == nullptr) json[has].push_back(forms[i].name);
    }
  }
  json["impossible_forms"] = Json::array();
  for (const Impossible& each : language.info().impossible_forms)
    json["impossible_forms"].push_back({{"forms", each.forms}, {"reason", each.reason}});
}

FormSet read_forms(const Json& listed, const Forms& forms) {
  const auto names = listed.get<std::set<std::string>>();
  FormSet seen;
  for (const Form& form : forms.all()) seen.push_back(names.contains(form.name) ? 1 : 0);
  return seen;
}

Json campaign_json(const Campaign& campaign) {
  const Statistics& seen = campaign.statistics;
  const Setup& setup = campaign.setup;
  const Plan& plan = campaign.plan;
  const Catalogue& catalogue = setup.rules.catalogue();
  Json json{{"language", setup.language->name()}, {"seed", plan.seed}};
  add_definition(json, *setup.language);
  if (setup.language->from_files()) add_reading(json, campaign);
  if (!campaign.file.empty()) json["file"] = campaign.file;
  json["properties"] = setup.tested().names();
  for (const auto& [key, field] : counters) json[key] = seen.*field;
  for (const auto& [key, field] : later_counters) json[key] = seen.*field;
  json["seconds"] = campaign.seconds;
  if (campaign.seconds_to_first && !campaign.counterexamples.empty())
    json["seconds_to_first"] = *campaign.seconds_to_first;
  json["mean_size"] = seen.mean(seen.nodes);
  json["mean_steps"] = seen.mean(seen.steps);
  json["outcomes"] = counts_json<Outcome>(seen.outcomes);
  json["limits_reached"] = counts_json<Limit>(seen.limits);
  json["tallies"] = seen.tallies;
  json["unused_rules"] = seen.unused_rules(catalogue);
  if (!seen.seen_forms.empty()) add_forms(json, *setup.language, seen);
  json["counterexamples"] = Json::array();
  for (const auto& reported : campaign.counterexamples)
    json["counterexamples"].push_back(counterexample_json(reported));
  json["interrupted"] = campaign.interrupted;
  if (!campaign.untested().empty()) json["untested"] = campaign.untested();
  json["switches"] = setup.rules.switch_names();
  json["size"] = setup.size;
  json["edits"] = setup.edits;
  json["from"] = plan.from;
  json["count"] = plan.count ? Json(*plan.count) : Json();
  json["shard"] = {{"index", plan.shard.index}, {"count", plan.shard.count}};
  for (const LimitFlag& limit : limit_flags)
    json["limits"][std::string(limit.name)] = setup.limits.*limit.field;
  for (std::size_t i = 0; i < catalogue.rules.size(); ++i) {
    json["rule_uses"][std::string(catalogue.rules[i].name)] =
        i < seen.rule_uses.size() ? seen.rule_uses[i] : 0;
  }
  return json;
}

Setup read_setup(const Json& json, const Language& language) {
  Setup setup(language);
  PropertySet listed{};
  for (const Json& name : json.value("properties", Json::array()))
    listed = listed | PropertySet{read_property(name)};
  if (!listed.empty() && listed != setup.tested()) setup.properties = listed;
  const Catalogue& catalogue = setup.rules.catalogue();
  for (const std::string& name : json.at("switches").get<std::vector<std::string>>()) {
    const auto id = catalogue.find_switch(name);
    if (!id) throw InputError(unknown_name("switch", name, names_in(catalogue.switches)));
    setup.rules = setup.rules.with(*id);
  }
  setup.size = static_cast<std::uint32_t>(read_count(json, "size"));
  setup.edits = json.contains("edits") ? static_cast<std::uint32_t>(read_count(json, "edits")) : 0;
  for (const LimitFlag& limit : limit_flags)
    setup.limits.*limit.field = read_count(json.at("limits"), limit.name);
  return setup;
}

Campaign read_campaign(const Json& json, const Language& language) {
  Campaign campaign{read_setup(json, language),
                    {read_count(json, "seed"), read_count(json, "from")},
                    json.value("file", "")};
  if (!json.at("count").is_null()) campaign.plan.count = read_count(json, "count");
  const Shard shard =
      campaign.plan.shard = {read_count(json.at("shard"), "index"), read_count(json.at("shard"), "count")};
  if (shard.index < 1 || shard.index > shard.count) throw InputError("its shard is out of range");
  campaign.seconds = json.at("seconds");
  campaign.interrupted = json.at("interrupted");
  Statistics& seen = campaign.statistics;
  for (const auto& [key, field] : counters) seen.*field = read_count(json, key);
  for (const auto& [key, field] : later_counters)
    seen.*field = json.contains(key) ? read_count(json, key) : 0;
  if (const Forms* const forms = campaign.setup.language->forms();
      forms != nullptr && json.contains("seen_forms")) {
    for (const auto& [has, lacks, field] : form_sets) seen.*field = read_forms(json.at(has), *forms);
  }
  read_counts<Outcome>(json.at("outcomes"), seen.outcomes);
  Json limits = json.at("limits_reached");
  limits.emplace(std::string(name_of(Limit::search)), 0U);  // Reports of format 1 may lack it.
  read_counts<Limit>(limits, seen.limits);
  if (language.from_files()) read_reading(json, campaign);
  for (const auto& tally : json.at("tallies").items()) seen.tallies[tally.key()] = tally.value();
  // A report from an earlier release does not know the rules added since.
  for (const RuleInfo& rule : campaign.setup.rules.catalogue().rules) {
    seen.rule_uses.push_back(json.at("rule_uses").value(std::string(rule.name), std::uint64_t{0}));
  }
  for (const Json& each : json.at("counterexamples"))
    campaign.counterexamples.push_back(read_counterexample(each));
  return campaign;
}

}  // namespace

Json counterexample_json(const ReportedCounterexample& reported) {
  const Counterexample& counterexample = reported.counterexample;
  const Violation& violation = counterexample.violation;
  Json json{{"property", name_of(violation.property)},
            {"program", counterexample.program},
            {"size", counterexample.size},
            {"step", violation.step}};
  for (const auto& [key, field] : violation_texts) json[key] = violation.*field;
  if (violation.stuck_after) json["stuck_after"] = *violation.stuck_after;
  for (const Citation& each : violation.citations) {
    if (each.role == Citation::Role::near) {
      json["near_rules"].push_back({{"rule", each.rule}, {"place", each.place}, {"reason", each.reason}});
    } else {
      json["places"].push_back({{"rule", each.rule},
                                {"place", each.place},
                                {"role", Citation::role_names[static_cast<std::size_t>(each.role)]}});
    }
  }
  if (counterexample.origin) json["index"] = counterexample.origin->index;
  if (counterexample.stream) json["stream"] = stream_names[static_cast<std::size_t>(*counterexample.stream)];
  json["replay"] = reported.replay;
  if (!reported.saved.empty()) json["saved"] = reported.saved;
  if (!reported.save_error.empty()) json["save_error"] = reported.save_error;
  return json;
}

ReportedCounterexample read_counterexample(const Json& json) {
  Counterexample counterexample{json.at("program"),
                                read_count(json, "size"),
                                {read_property(json.at("property")), read_count(json, "step")}};
  for (const auto& [key, field] : violation_texts)
    counterexample.violation.*field = json.at(key).get<std::string>();
  if (json.contains("stuck_after")) counterexample.violation.stuck_after = read_count(json, "stuck_after");
  read_citations(json, counterexample.violation);
  if (json.contains("index")) counterexample.origin = ProgramId{0, read_count(json, "index")};
  const auto* const stream = std::find(stream_names.begin(), stream_names.end(), json.value("stream", ""));
  if (stream != stream_names.end())
    counterexample.stream = static_cast<ProgramStream>(stream - stream_names.begin());
  return {counterexample, json.at("replay"), json.value("saved", "")};
}

Json report_json(const TestReport& report) {
  Json answer = json_answer();
  answer["results"] = Json::array();
  for (const Campaign& campaign : report.campaigns) answer["results"].push_back(campaign_json(campaign));
  for (const Campaign& campaign : report.campaigns) {
    if (!campaign.ambiguity.empty() && report.status() == ExitStatus::not_done)
      answer["error"]["message"] = campaign.ambiguity;
  }
  answer["cases"] = report.cases;
  answer["failures"] = Json::array();
  for (const CaseFailure& each : report.failures) {
    answer["failures"].push_back(
        {{"file", each.file}, {"line", each.line}, {"case", each.name}, {"message", each.message}});
  }
  return answer;
}

TestReport read_test_report(const Json& answer, const Product& product, const std::string& path) {
  TestReport report;
  for (const Json& each : answer.at("results"))
    report.campaigns.push_back(read_campaign(each, reported_language(each, path, product)));
  report.cases = read_count(answer, "cases");
  for (const Json& each : answer.at("failures")) {
    report.failures.push_back(
        {each.at("file"), read_count(each, "line"), each.at("case"), each.at("message")});
  }
  return report;
}

}  // namespace soundcheck
