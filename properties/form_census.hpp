#pragma once

#include <cstddef>

#include "properties/forms.hpp"

namespace soundcheck {

/// Gathers the forms of many programs. Once it has every possible form, it looks at no more of them.
class FormCensus {
 public:
  /// With no forms, it stays empty.
  explicit FormCensus(const Forms* forms)
      : forms_(forms), seen_(forms != nullptr ? forms->all().size() : 0) {}

  void add(const void* program) {
    const auto done = [&] { return next_missing_ == seen_.size(); };
    if (done()) return;
    forms_->note(program, seen_);
    while (!done() && (seen_[next_missing_] != 0 || forms_->all()[next_missing_].impossible != nullptr))
      ++next_missing_;
  }

  [[nodiscard]] const FormSet& seen() const { return seen_; }

 private:
  const Forms* forms_;
  FormSet seen_;
  std::size_t next_missing_ = 0;
};

}  // namespace soundcheck
