#pragma once

#include <string>
#include <vector>

#include "engine/output/event.hpp"

namespace interpretar::test {

// A client of the engine that keeps every event.
struct Recorder final : engine::Client {
  void receive(engine::Event event) override { events.push_back(std::move(event)); }

  std::optional<char> readByte() override {
    return inputRead < input.size() ? std::optional(input[inputRead++]) : std::nullopt;
  }

  template <class Body>
  std::vector<Body> all() const {
    std::vector<Body> found;
    for (const engine::Event& event : events) {
      if (const auto* body = get_if<Body>(&event.body)) found.push_back(*body);
    }
    return found;
  }

  std::vector<engine::Event> events;
  std::string input;
  std::size_t inputRead = 0;
};

}  // namespace interpretar::test
