#pragma once

// A server loads a student's file once, and then answers each line that it gets with a line. This
// one is for our own languages, and server.rkt is for Racket.
//
//   request          reply
//   SECONDS          ready, or: error MESSAGE           loads the file
//   SECONDS "TEXT"   value VALUE, or: error MESSAGE     runs a program, which is a string of JSON's
//
// Either may also get: timeout, or: memory. In a reply, a tab stands for a line end.

#include "grading/solution.hpp"

namespace interpretar::grading {

class SolutionServer {
 public:
  SolutionServer(LoadSolution load, Source& source, std::string function)
      : load_(load), source_(source), function_(std::move(function)) {}

  std::string answer(std::string_view request);

 private:
  LoadSolution load_;
  Source& source_;
  std::string function_;
  std::unique_ptr<Solution> solution_;
};

}  // namespace interpretar::grading
