// soundcheck-fuzz with a fault planted in one language, to test that faults are caught, reduced and replayed.
// $PLANTED_LANGUAGE names the language and $PLANTED_FAULT the fault.

#include <cstdlib>
#include <ctime>
#include <stdexcept>
#include <utility>

#include "harness/cli/command_line.hpp"
#include "harness/fuzz/fuzz_command.hpp"
#include "properties/registry.hpp"

namespace soundcheck::fuzz {
namespace {

/// Most faults need a program of this many nodes.
constexpr std::size_t large = 7;

void read_past_the_end(std::size_t size) {
  const auto block = std::make_unique<char[]>(size);
  static_cast<void>(*static_cast<volatile char*>(block.get() + size));
}

/// Takes a tenth of a second over each configuration.
class Slow final : public Monitor {
 public:
  explicit Slow(std::unique_ptr<Monitor> sound) : sound_(std::move(sound)) {}

  void check(Judge& judge) override {
    for (const std::clock_t start = std::clock(); std::clock() - start < CLOCKS_PER_SEC / 10;) {
    }
    sound_->check(judge);
  }

 private:
  std::unique_ptr<Monitor> sound_;
};

class Planted final : public Language {
 public:
  Planted(const Language& sound, std::string_view fault)
      : Language(sound.info()), sound_(sound), fault_(fault) {}

  Program parse(Source& source, Arena& arena) const override {
    if (fault_ == "parser" && source.text().find("((") != std::string_view::npos) read_past_the_end(1);
    return sound_.parse(source, arena);
  }

  void check(Judge& judge, Program program) const override {
    if (strikes("checker", program)) read_past_the_end(size(program));
    if (strikes("exit", program)) std::exit(0);
    if (strikes("throw", program)) throw std::logic_error("planted");
    for (volatile bool hangs = strikes("hang", program); hangs;) {
    }
    sound_.check(judge, program);
  }

  [[nodiscard]] std::unique_ptr<Configuration> start(Program program,
                                                     const RunContext& context) const override {
    Judge judge(context.rules, context.limits, context.arena, {});
    sound_.check(judge, program);
    if (fault_ == "ill-typed-run" && judge.failed()) read_past_the_end(1);
    return sound_.start(program, context);
  }

  Program generate(Choices& choices, Arena& arena) const override {
    const Program program = sound_.generate(choices, arena);
    if (strikes("generator", program)) read_past_the_end(1);
    return program;
  }

  [[nodiscard]] bool same(Program left, Program right) const override {
    return !strikes("property", left) && sound_.same(left, right);
  }

  [[nodiscard]] const Catalogue& catalogue() const override { return sound_.catalogue(); }
  [[nodiscard]] const Lexicon& lexicon() const override { return sound_.lexicon(); }
  void print(Text& out, Program program) const override { sound_.print(out, program); }
  [[nodiscard]] std::unique_ptr<Monitor> monitor(Program program, const Configuration& run) const override {
    if (fault_ == "slow-steps") return std::make_unique<Slow>(sound_.monitor(program, run));
    return sound_.monitor(program, run);
  }
  [[nodiscard]] bool runnable(Program program) const override { return sound_.runnable(program); }
  [[nodiscard]] std::size_t size(Program program) const override { return sound_.size(program); }
  [[nodiscard]] Shape shape(Program program) const override { return sound_.shape(program); }
  Program rebuild(const Shape& shape, Arena& arena) const override { return sound_.rebuild(shape, arena); }

 private:
  [[nodiscard]] bool strikes(std::string_view fault, Program program) const {
    return fault_ == fault && size(program) >= large;
  }

  const Language& sound_;
  std::string_view fault_;
};

}  // namespace
}  // namespace soundcheck::fuzz

int main(int argc, char** argv) {
  using namespace soundcheck;
  const char* const name = std::getenv("PLANTED_LANGUAGE");
  const char* const fault = std::getenv("PLANTED_FAULT");
  const Language* const sound = name != nullptr ? Product{"", registered_languages()}.find(name) : nullptr;
  if (sound == nullptr || fault == nullptr) return 2;
  const fuzz::Planted planted(*sound, fault);
  const std::array<const Language*, 1> languages{&planted};
  const Product product{"soundcheck", languages};
  // A case replays, and a campaign runs, with the ordinary command line.
  const std::string_view command = argc > 1 ? argv[1] : "";
  if (command == "corpus" || command == "test") return run_command_line(product, argc, argv);
  return fuzz::run_fuzz_command(product, argc, argv);
}
