#include "interpreters/records/context.hpp"

#include <stdexcept>

namespace soundcheck::records {
namespace {

constexpr std::size_t bare_blocks_kept = 8;

const Term*& first_of(Block& list) {
  if (list.started == nullptr) list.waiting = list.waiting.drop(1);
  return list.started;
}

const Term*& hole(Form& form, Rule rule) {
  switch (rule) {
    case Rule::E_Seq: return first_of(std::get<Block>(form));
    case Rule::E_Assign_Right: return std::get<Assign>(form).value;
    case Rule::E_Update_Left: return std::get<Update>(form).record;
    case Rule::E_Update_Right: return std::get<Update>(form).value;
    case Rule::E_IfStmt_Cond: return std::get<IfStmt>(form).condition;
    case Rule::E_Mul_Left:
    case Rule::E_Geq_Left: return std::get<Binary>(form).left;
    case Rule::E_Mul_Right:
    case Rule::E_Geq_Right: return std::get<Binary>(form).right;
    case Rule::E_App_Left: return std::get<Apply>(form).function;
    case Rule::E_App_Right: return std::get<Apply>(form).argument;
    case Rule::E_Field_Left: return std::get<Select>(form).record;
    case Rule::E_If_Cond: return std::get<If>(form).condition;
    case Rule::E_Paren: return std::get<Paren>(form).inner;
    default: throw std::logic_error("the rule is no congruence");
  }
}

}  // namespace

void Frame::plug(Term& copy, const Term* part) const {
  if (rule == Rule::E_Block) {
    copy = *part;
  } else {
    copy.copy_of = parent->origin();
    hole(copy.form, rule) = part;
  }
}

void EvaluationContext::push(const Frame& frame) {
  if (frames_.capacity() == 0) frames_.reserve(32);
  frames_.push_back(frame);
  if (frame.holds_expression()) ++expressions_;
  if (frame.has_work()) ++depth_;
}

Frame EvaluationContext::pop() {
  const Frame frame = frames_.back();
  frames_.pop_back();
  if (frame.holds_expression()) --expressions_;
  if (frame.has_work()) --depth_;
  return frame;
}

Block EvaluationContext::plug(const Term* focus, std::vector<Term>& room, std::size_t past) const {
  room.clear();
  if (room.capacity() < frames_.size()) room.reserve(2 * frames_.size() + 8);
  std::size_t bare_blocks = 0;
  for (std::size_t i = frames_.size(); i-- > past;) {
    const Frame& frame = frames_[i];
    if (frame.rule == Rule::E_Block) continue;
    if (!frame.has_work() && is<Block>(*focus) && ++bare_blocks > bare_blocks_kept) continue;
    frame.plug(room.emplace_back(*frame.parent), focus);
    focus = &room.back();
  }
  return std::get<Block>(focus->form);
}

}  // namespace soundcheck::records
