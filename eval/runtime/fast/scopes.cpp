#include "eval/runtime/fast/scopes.hpp"

#include <algorithm>

namespace interpretar::rt {

Scopes::Block::~Block() {
  for (Binding*& newest = scopes_.newest_; newest != newest_; newest = newest->previous) {
    scopes_.visible_.find(newest->name)->second = newest->hidden;
  }
  reuseSlots();
}

void Scopes::openFunction(std::uint32_t arity) { functions_.push_back({arity + 1, arity + 1}); }

void Scopes::closeFunction(Function& function) {
  std::vector<Capture> captures;
  for (const auto& [binding, outside] : functions_.back().captures) {
    captures.push_back({binding->name, outside});
    binding->place = outside;
    --binding->functionDepth;
  }
  function.captures = arena_.keep(captures);
  function.frameSize = functions_.back().frameSize;
  liveness().markSites(function);
  functions_.pop_back();
}

std::uint32_t Scopes::newSlot() {
  OpenFunction& function = functions_.back();
  function.frameSize = std::max(function.frameSize, function.nextSlot + 1);
  function.liveness.write(function.nextSlot);
  return function.nextSlot++;
}

std::uint32_t Scopes::newFrame() {
  for (std::uint32_t i = 0; i < kHeaderSlots; ++i) newSlot();
  return newSlot();
}

Binding& Scopes::declare(Symbol name, std::uint32_t slot, Holder holder) {
  auto* binding = arena_.make<Binding>(name, holder);
  binding->place = {false, slot};
  binding->functionDepth = functions_.size() - 1;
  binding->age = bindingsMade_++;
  binding->hidden = std::exchange(visible_[name], binding);
  binding->previous = std::exchange(newest_, binding);
  return *binding;
}

Binding& Scopes::declareConstant(Symbol name, Value value, Holder holder) {
  Binding& binding = declare(name, 0, holder);
  binding.constant = value;
  return binding;
}

Binding* Scopes::find(Symbol name) const {
  const auto found = visible_.find(name);
  return found == visible_.end() ? nullptr : found->second;
}

Place Scopes::locate(Binding& binding) {
  while (binding.functionDepth + 1 < functions_.size()) {
    auto& captures = functions_[binding.functionDepth + 1].captures;
    captures.emplace_back(&binding, binding.place);
    binding.place = {true, static_cast<std::uint32_t>(captures.size() - 1)};
    ++binding.functionDepth;
  }
  return binding.place;
}

std::vector<Symbol> namesFrom(const Binding* newest) {
  std::vector<Symbol> names;
  for (; newest != nullptr; newest = newest->previous) names.push_back(newest->name);
  return names;
}

}  // namespace interpretar::rt
