#include "harness/fuzz/fuzz_command.hpp"
#include "properties/registry.hpp"

int main(int argc, char** argv) {
  return soundcheck::fuzz::run_fuzz_command({"soundcheck", soundcheck::registered_languages()}, argc, argv);
}
