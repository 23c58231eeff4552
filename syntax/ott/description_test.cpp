#include "syntax/ott/description.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>

#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck::ott {
namespace {

using Paths = std::vector<std::string>;

class OttDescription : public testing::Test {
 protected:
  void SetUp() override {
    make_folder(folder + "more");
    write_file(folder + "a.ott", "\xEF\xBB\xBFmetavar x ::=\r\n");
    write_file(folder + "more/b.ott", "");
  }
  void TearDown() override { std::filesystem::remove_all(folder); }

  Description read(const std::string& text) {
    write_file(path, text);
    return read_description(Paths{path});
  }

  /// What follows the name of the file.
  std::string refusal(const std::string& text) {
    try {
      read(text);
    } catch (const InputError& error) {
      return std::string(error.what()).substr(path.size());
    }
    return "accepted";
  }

  const std::string folder = testing::TempDir() + "ott-description-" + std::to_string(getpid()) + "/";
  const std::string path = folder + "a.lang.yaml";
};

TEST_F(OttDescription, IsKnownByItsEnding) {
  for (const char* name : {"a.ott", "A.OTT", "a.lang.yaml", "a.Lang.yml"})
    EXPECT_TRUE(names_definition(name));
  for (const char* name : {"ott", "a.yaml", "stlc", ""}) EXPECT_FALSE(names_definition(name));
}

TEST_F(OttDescription, HasEveryKey) {
  const Description description = read(R"(format: 1
ott: [a.ott, more/b.ott]
typing: types
step: steps
value: v
errors: [wrong, raise v]
start: {G: "", s: "empty, l |-> 0"}
store: heap
subtyping: sub
meanings: {e_put: substitution}
binders: {e_rec: [f in e, x in e]}
never-generate: e_loc
deterministic: true
)");
  EXPECT_EQ(description.ott, (Paths{folder + "a.ott", folder + "more/b.ott"}));
  EXPECT_EQ(description.typing.value_or(Said{}).place, path + ":3:9");
  EXPECT_EQ(description.step.value_or(Said{}).text, "steps");
  EXPECT_EQ(description.store.value_or(Said{}).text, "heap");
  EXPECT_EQ(description.subtyping.value_or(Said{}).text, "sub");
  EXPECT_EQ(description.value.at(0).text, "v");
  EXPECT_EQ(description.errors.at(1).text, "raise v");
  EXPECT_EQ(description.start.at(0).values.at(0).text, "");
  EXPECT_EQ(description.start.at(1).values.at(0).text, "empty, l |-> 0");
  EXPECT_EQ(description.meanings.at(0).key.text, "e_put");
  EXPECT_EQ(description.binders.at(0).values.at(1).text, "x in e");
  EXPECT_EQ(description.never_generate.at(0).text, "e_loc");
  EXPECT_TRUE(description.deterministic);
}

TEST_F(OttDescription, NeedsOnlyItsFormatAndFiles) {
  const Description description = read("format: 1\nott: a.ott\n");
  EXPECT_FALSE(description.typing);
  EXPECT_FALSE(description.deterministic);
  EXPECT_EQ(read_files(description).at(0).text, "metavar x ::=\n");
}

TEST_F(OttDescription, IsReadStrictly) {
  const std::string head = "format: 1\nott: a.ott\n";
  const std::pair<std::string, std::string> cases[] = {
      {"ott: a.ott", ":1:1: the key 'format' is missing"},
      {"format: 1", ":1:1: the key 'ott' is missing"},
      {"format: 2\nlater: key", ":1:9: expected format 1"},
      {"format: 1\nott: []", ":2:6: expected at least one"},
      {"format: 1\nott: lost.ott", ":2:6: cannot read"},
      {"format: 1\nott: [a.ott, a.ott]", ":2:14: the file a.ott is listed twice"},
      {head + "step: [a, b]", ":3:7: expected text"},
      {head + "value: {x}", ":3:8: expected text; a phrase"},
      {head + "start: empty", ":3:8: expected a map"},
      {head + "deterministic: yes", ":3:16: expected true or false"},
  };
  for (const auto& [text, start] : cases) EXPECT_EQ(refusal(text).substr(0, start.size()), start);
  EXPECT_NE(refusal(head + "typng: t").find("'typing'"), std::string::npos);
  EXPECT_NE(refusal(head + "typing:").find("found nothing"), std::string::npos);
}

TEST_F(OttDescription, MayBeLeftOutButNotMixedWithFiles) {
  EXPECT_EQ(read_description(Paths{"a.ott", "b.ott"}).ott, (Paths{"a.ott", "b.ott"}));
  EXPECT_THROW(read_description(Paths{"a.ott", path}), InputError);
  EXPECT_THROW(read_description(Paths{"a.ott", "a.ott"}), InputError);
}

}  // namespace
}  // namespace soundcheck::ott
