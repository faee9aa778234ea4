#include "lr/simulation/main_function.hpp"

namespace interpretar::lr {

MainFunction::MainFunction(const Actions& actions, c::Machine& machine,
                           std::vector<Diagnostic>& guesses)
    : actions_(actions), machine_(machine), main_(actions.program.function("main")) {
  if (main_ != nullptr && main_->isFollowed) {
    const auto [path, isSure] =
        machine.follow(*main_->body, {}, c::Phase::BeforeParse,
                       [](const c::Path& it) { return it.end == c::End::Parses ? 0 : 1; });
    if (path.end == c::End::Parses) machine.skeleton = path.skeleton;
    isFollowed_ = isSure && path.end == c::End::Parses;
  }
  if (isFollowed_) return;
  c::Effects effects = main_ != nullptr ? actions.program.effectsOf(*main_->body) : c::Effects();
  if (main_ == nullptr || effects.callsUnseen) effects.addCalled(actions.outside);
  if (actions.program.isWary) machine.forget(effects);
  if (const c::Node* call = effects.with(c::Role::Scans);
      call != nullptr && actions.ofUnmatched != nullptr) {
    guesses.push_back({ErrorKind::Syntax,
                       "we assume that the scanner gets the whole input, as it is, in one parse",
                       call->span, "this may run before the parse, and we cannot follow it"});
  }
}

MainFunction::Failure MainFunction::failureAfterSuccess() const {
  if (!isFollowed_) return Failure::No;
  const bool hasInputLeft =
      machine_.skeleton.position < machine_.input().size() && actions_.ofUnmatched != nullptr;
  std::size_t ends = 0;
  std::size_t successes = 0;
  std::size_t failures = 0;
  for (const c::Path& it : machine_.explore(*main_->body, {}, c::Phase::AfterParse).all) {
    if (it.hasParsed && it.end == c::End::Parses && hasInputLeft) return Failure::Perhaps;
    if (!it.hasParsed || it.end == c::End::Parses) continue;
    const bool hasStatus = it.end == c::End::Returned || it.end == c::End::Exited;
    ++ends;
    successes += it.end == c::End::Fell || (hasStatus && c::truthOf(it.value) == false) ? 1 : 0;
    failures += hasStatus && c::truthOf(it.value) == true ? 1 : 0;
  }
  if (ends == 0) return Failure::Perhaps;  // it always parses again
  if (ends == successes || ends == failures) return ends == failures ? Failure::Yes : Failure::No;
  // A file that does not open, or a later stage, is not the parser's doing. A count of errors is.
  const auto isLostCount = [&](const c::Variable* it) {
    if (!it->isStatic) return it->hasAddressTaken && it->type->is(c::Type::Kind::Integer);
    return it->definition != nullptr && it->type->is(c::Type::Kind::Integer) &&
           it->name != "errno" && !c::numberIn(machine_.read(*it)) &&
           (actions_.ofParser.assigned.contains(it) || actions_.ofScanner.assigned.contains(it));
  };
  return std::ranges::any_of(actions_.program.effectsOf(*main_->body).mentioned, isLostCount)
             ? Failure::Perhaps
             : Failure::No;
}

}  // namespace interpretar::lr
