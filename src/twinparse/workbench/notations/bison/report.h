#pragma once

// Reading and writing Bison files. The *report* is the XML in which Bison describes a grammar and
// its automaton, and a *tag* is the report's name for a symbol. The *outline* is what the report
// leaves out and is read from the file's own text.

#include <memory>
#include <string>
#include <vector>

#include "twinparse/workbench/model/automaton.h"
#include "twinparse/workbench/notations/bison/outline.h"

namespace pugi {
class xml_document;
}

namespace twinparse::workbench {

struct TaggedGrammar {
  Grammar grammar;
  std::vector<std::string> tags;  ///< By symbol: what the report calls it.
};

/// Bison's XML report, parsed.
class BisonReport {
 public:
  explicit BisonReport(std::string xml);
  ~BisonReport();

  TaggedGrammar read_grammar(const Outline& outline) const;

  /// The automaton in the numbers of `grammar`, which must be the grammar that was reported on.
  Automaton read_automaton(const Grammar& grammar, const std::vector<std::string>& tags) const;

 private:
  std::string xml_;  ///< The document points into it.
  std::unique_ptr<pugi::xml_document> document_;
};

}  // namespace twinparse::workbench
