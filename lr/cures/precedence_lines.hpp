#pragma once

#include <list>
#include <set>

#include "lr/cures/cure.hpp"
#include "lr/cures/operator_order.hpp"
#include "lr/project/project.hpp"

namespace interpretar::lr {

// A grammar's precedence lines and %prec marks, as a cure adds to them.
class PrecedenceLines {
 public:
  struct Line {
    std::string directive;
    std::vector<std::string> names = {};
    std::set<Level> levels = {};  // of those of its tokens that we know
    std::string comment = {};
    const GrammarFile::Declaration* written = nullptr;
  };
  using Place = std::list<Line>::iterator;

  explicit PrecedenceLines(const ProjectParser& parser);

  // The line of a token, by any of its spellings, or the end.
  Place find(const std::string& name);
  // The symbol that gives the rule its precedence, if it has a %prec or a token.
  std::optional<std::string> symbolOf(int rule) const;
  // A name like this one that the grammar's file does not use.
  std::string freshName(std::string name) const;
  void mark(int rule, const std::string& name) { marks_[rule] = name; }

  Cure cure(std::string advice) const;

  std::list<Line> lines;  // loosest first

 private:
  // In the file's own notation.
  std::string textOf(const Line& line) const;
  std::string listed(std::span<const std::string> names) const;
  Edit linesBefore(std::uint32_t offset, std::span<const std::string> texts) const;
  Edits linesAtEnd(const GrammarFile::Declaration* last, std::vector<std::string> texts) const;
  bool isPlys() const { return parser_.file.notation == Notation::Ply; }

  const ProjectParser& parser_;
  std::map<int, std::string> marks_;
};

}  // namespace interpretar::lr
