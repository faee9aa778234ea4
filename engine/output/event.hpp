#pragma once

// What the engine gives its client.

#include <boost/variant2/variant.hpp>
#include <optional>
#include <string>
#include <vector>

#include "eval/runtime/output.hpp"
#include "support/message.hpp"
#include "trace/step.hpp"

namespace interpretar::engine {

// A program's value, its type, or both.
struct Answer {
  std::string value;
  std::string type = {};
};

// The error that ended a program.
struct Error {
  Message message;
};

// Text that the program itself wrote.
struct Printed {
  std::string text;
};

struct TestOutcome {
  std::string name;
  std::size_t line;
  rt::TestResult result;
};

// A problem that did not end the program, such as a failed test or a clause that is never used.
struct Warning {
  Message message;
};

// A note from us.
struct Remark {
  std::string text;
  std::vector<Place> places = {};  // those that the text names
};

// Tokens, a parse, a tree or a table, as text.
struct View {
  std::string text;
};

struct Event {
  using Body = boost::variant2::variant<Answer, Error, Printed, TestOutcome, Warning, Remark, View,
                                        TraceStep>;
  Body body;
  std::string model = {};  // only when a program is run under several models
  std::string file = {};   // only when a grammar has several inputs
};

// The numbers are the commands' exit statuses.
enum class Status { Success = 0, Error = 1, Refused = 2, Limit = 3 };

// A command line, a test or a web page. It gets each event as soon as that happens.
class Client : public rt::Input {
 public:
  virtual ~Client() = default;
  virtual void receive(Event event) = 0;
  // The engine may now be silent for a long time, so nothing should wait in a buffer.
  virtual void flush() {}
};

}  // namespace interpretar::engine
