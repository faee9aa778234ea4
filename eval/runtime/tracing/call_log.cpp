#include "eval/runtime/tracing/call_log.hpp"

#include <map>

#include "eval/runtime/integer.hpp"

namespace interpretar::rules {
namespace {

// Of a run of tail calls, the first few and the last are kept.
constexpr std::size_t kMostAtOneDepth = 4;
constexpr std::size_t kFirstCallsShown = 3;
// A single step on a larger number may take very long.
constexpr std::size_t kMostBits = 50'000;

}  // namespace

void CallLog::spend(std::size_t steps) {
  if (steps >= stepsLeft_) throw TraceWasCut();
  stepsLeft_ -= steps;
}

void CallLog::open(const rt::ActiveCall& call, std::size_t depth) {
  for (const rt::Value argument : call.arguments) {
    if (argument.is<rt::BigInteger>() && rt::integer::bitLength(argument) > kMostBits)
      throw TraceWasCut();
  }
  spend(1);
  Entry entry{call, depth};
  if (entries_.size() >= kMostAtOneDepth &&
      entries_[entries_.size() - kMostAtOneDepth].depth == depth) {
    entry.call.leftOut = entries_.back().call.leftOut + 1;
    entries_.pop_back();
  }
  entries_.push_back(entry);
}

void CallLog::close(std::size_t depth) {
  while (!entries_.empty() && entries_.back().depth >= depth) entries_.pop_back();
}

void CallLog::addCallsTo(Diagnostic& error, const rt::CallFormat& format) const {
  rt::CallSample sample;
  for (std::size_t i = entries_.size(); i-- > 0;) sample.offer(entries_[i].call);
  sample.addTo(error, format);
}

void CallLog::reopenIn(Trace& trace, const rt::CallFormat& format) const {
  std::size_t leftOut = 0;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const auto& [call, depth] = entries_[i];
    leftOut += call.leftOut;
    if (i + kMostResumedCalls < entries_.size()) {
      ++leftOut;
    } else {
      trace.reopen({show(call, format), call.place, std::exchange(leftOut, 0)}, depth);
    }
  }
}

void CallLog::addRunawayTo(Diagnostic& error, const rt::CallFormat& format) const {
  std::map<std::uintptr_t, std::size_t> counts;
  for (const Entry& it : entries_) counts[it.call.function] += 1 + it.call.leftOut;
  const auto most = std::ranges::max_element(counts, {}, [](const auto& it) { return it.second; });
  if (most == counts.end() || most->second <= kFirstCallsShown) return;
  std::string calls;
  const rt::ActiveCall* last = nullptr;
  for (std::size_t shown = 0; const Entry& it : entries_) {
    if (it.call.function != most->first) continue;
    if (shown++ < kFirstCallsShown) calls += show(it.call, format) + ", ";
    last = &it.call;
  }
  error.notes.push_back({localised("{} is called again and again: {}…",
                                   "{} se llama una y otra vez: {}…", nameOf(*last), calls),
                         last->place});
}

}  // namespace interpretar::rules
