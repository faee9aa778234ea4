#include "grading/running/candidate.hpp"

#include <algorithm>

namespace interpretar::grading {

double Candidate::patience() const {
  constexpr double kSeconds = 60;
  constexpr double kLeastHangs = 3;
  return std::max(kSeconds, kLeastHangs * timeout_);
}

void Candidate::probe(const Program& program) {
  ask(std::array{&program}, timeout_);
  reader_.learnFrom(program, replyTo(program));
}

std::set<std::string> Candidate::sit(std::span<const Program* const> exam,
                                     const Progress& progress) {
  std::set<std::string_view> seen;
  std::vector<const Program*> programs;
  std::ranges::copy_if(exam, std::back_inserter(programs), [&](const Program* it) {
    return !runs_.contains(it->text) && seen.insert(it->text).second;
  });
  const auto mostHangs = static_cast<std::size_t>(patience() / timeout_);
  std::size_t hangs = 0;
  std::size_t done = exam.size() - programs.size();
  respondent_.ask(
      programs,
      [&](std::size_t /*index*/) { return hangs < mostHangs ? timeout_ : shortTimeout(); },
      [&](std::size_t i, Reply reply) {
        if (reply.kind == Reply::Kind::Timeout) ++hangs;
        runs_.insert_or_assign(programs[i]->text, Run{std::move(reply), timeout_});
        progress(++done, exam.size());
      });

  // Some of the later ones had started before those hangs were known.
  std::set<std::string> cutShort;
  hangs = 0;
  for (const Program* it : programs) {
    if (hangs >= mostHangs && (hangsOn(*it) || replyTo(*it).seconds > shortTimeout())) {
      cutShort.insert(it->text);
      runs_.erase(it->text);
    } else if (hangsOn(*it)) {
      ++hangs;
    }
  }
  return cutShort;
}

void Candidate::ask(std::span<const Program* const> programs, double seconds) {
  std::vector<const Program*> unasked;
  std::ranges::copy_if(programs, std::back_inserter(unasked), [&](const Program* it) {
    return !runs_.contains(it->text) || (hangsOn(*it) && runs_.at(it->text).allowed < seconds);
  });
  respondent_.ask(
      unasked, [&](std::size_t /*index*/) { return seconds; },
      [&](std::size_t i, Reply reply) {
        runs_.insert_or_assign(unasked[i]->text, Run{std::move(reply), seconds});
      });
}

bool Candidate::isRightWhenAskedAgain(const Program& program) {
  bool isRight = false;
  respondent_.ask(
      std::array{&program}, [&](std::size_t /*index*/) { return timeout_; },
      [&](std::size_t /*index*/, const Reply& reply) { isRight = reader_.agrees(program, reply); });
  return isRight;
}

}  // namespace interpretar::grading
