#pragma once

#include <map>

#include "twinparse/crosscheck/inputs/phrasebook.h"
#include "twinparse/crosscheck/inputs/text_reader.h"
#include "twinparse/crosscheck/inputs/text_source.h"

namespace twinparse::crosscheck {

/// The real files of `--corpus`, and the phrases in them.
class Corpus {
 public:
  struct File {
    std::string path{};
    Reading reading{};
  };

  /// Throws `Error` for a path that cannot be read, or that holds no file.
  Corpus(const TestedLanguage& language, TextReader& reader, const Options& options);

  /// In the order of the paths, and within a folder by name.
  const std::vector<File>& files() const { return files_; }

  /// The files' phrases in other places, and damaged copies of those. `book` must outlive it.
  TextSource variations(const Phrasebook& book) const;

 private:
  struct Phrase {
    std::size_t file = 0;
    SymbolId symbol = no_symbol;
    Range tokens{};
  };
  class Splicer;

  void add_phrases(const TestedLanguage& language);

  const Options& options_;
  std::vector<File> files_;
  std::vector<std::vector<Phrase>> by_rule_;  ///< Only of the rules that have some.
  std::map<SymbolId, std::vector<Phrase>> by_symbol_;
};

}  // namespace twinparse::crosscheck
