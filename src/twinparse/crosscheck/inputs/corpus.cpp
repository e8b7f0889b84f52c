#include "twinparse/crosscheck/inputs/corpus.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <unordered_set>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/workbench/parsing/recognizer.h"

namespace twinparse::crosscheck {
namespace {

/// A folder's hidden entries, such as `.git`, are no samples of the language.
std::vector<std::string> files_under(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (!fs::is_directory(path, error)) return {path};
  std::vector<std::string> paths;
  for (fs::recursive_directory_iterator entry(path, error), end; !error && entry != end;
       entry.increment(error)) {
    std::error_code dangling;
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file(dangling)) {
      paths.push_back(entry->path().string());
    }
  }
  if (error) throw Error(fmt::format("--corpus: cannot read '{}': {}", path, error.message()));
  if (paths.empty()) throw Error(fmt::format("--corpus: '{}' holds no file", path));
  std::ranges::sort(paths);
  return paths;
}

}  // namespace

/// Works on rows of texts, each a token or several, so that a phrase keeps its own blanks.
class Corpus::Splicer {
 public:
  Splicer(const Corpus& corpus, const Phrasebook& book)
      : corpus_(corpus), book_(book), random_(corpus.options_.seed) {}

  /// Ends when small files have nothing new to give.
  std::optional<std::string> operator()() {
    constexpr std::size_t patience = 1000;
    constexpr std::size_t most_remembered = 1'000'000;
    if (seen_.size() == most_remembered) seen_.clear();
    for (std::size_t idle = 0; idle < patience && !corpus_.by_rule_.empty(); ++idle) {
      std::string text = variation();
      if (seen_.insert(std::hash<std::string>()(text)).second) return text;
    }
    return std::nullopt;
  }

 private:
  std::string variation() {
    // Each rule gets its turn, however rare it is in the files.
    const Phrase& phrase = any_of(corpus_.by_rule_[turn_++ % corpus_.by_rule_.size()]);
    const std::size_t way = workbench::pick(random_, 4);
    const std::string text = way < 2 ? text_of(phrase.file, phrase.tokens) : damaged(phrase);
    const Phrase& host = any_of(corpus_.by_symbol_.at(phrase.symbol));
    return way % 2 == 0 && is_small(host.file) ? in_file(host, text) : in_context(phrase, text);
  }

  template <class Item>
  const Item& any_of(const std::vector<Item>& items) {
    return items[workbench::pick(random_, items.size())];
  }

  const Reading& reading_of(std::size_t file) const { return corpus_.files_[file].reading; }

  bool is_small(std::size_t file) const {
    constexpr std::size_t most_tokens = 1000;
    return reading_of(file).spans.size() <= most_tokens;
  }

  std::string text_of(std::size_t file, Range tokens) const {
    if (tokens.size() == 0) return {};
    const Reading& reading = reading_of(file);
    return std::string(
        Span{reading.spans[tokens.begin].begin, reading.spans[tokens.end - 1].end}.in(
            reading.text));
  }

  static std::string with_blanks(std::vector<std::string> texts) {
    std::erase(texts, "");
    return joined(texts, " ");
  }

  /// One token dropped, doubled, swapped with the next, or replaced by another of the file.
  std::string damaged(const Phrase& phrase) {
    const auto [begin, end] = phrase.tokens;
    const std::size_t at = begin + workbench::pick(random_, end - begin);
    const std::size_t other = workbench::pick(random_, reading_of(phrase.file).spans.size());
    const std::size_t next = std::min(at + 2, end);
    const std::vector<std::vector<Range>> ways{
        {{begin, at}, {at + 1, end}},
        {{begin, at + 1}, {at, end}},
        {{begin, at}, {at + 1, next}, {at, at + 1}, {next, end}},
        {{begin, at}, {other, other + 1}, {at + 1, end}}};
    std::vector<std::string> texts;
    for (const Range part : any_of(ways)) texts.push_back(text_of(phrase.file, part));
    return with_blanks(texts);
  }

  std::string in_file(const Phrase& host, const std::string& text) const {
    const Reading& reading = reading_of(host.file);
    return reading.text.substr(0, reading.spans[host.tokens.begin].begin) + ' ' + text + ' ' +
           reading.text.substr(reading.spans[host.tokens.end - 1].end);
  }

  std::string in_context(const Phrase& phrase, const std::string& text) {
    std::vector<Context> contexts = book_.contexts_of(phrase.symbol);
    if (contexts.empty()) return text;
    if (contexts.front().has_passed)
      std::erase_if(contexts, [](const Context& context) { return !context.has_passed; });
    const Context& context = any_of(contexts);
    const Tokens sentence = context.sentence;
    return with_blanks({book_.word_table().show(sentence.first(context.hole.begin)), text,
                        book_.word_table().show(sentence.subspan(context.hole.end))});
  }

  const Corpus& corpus_;
  const Phrasebook& book_;
  workbench::Random random_;
  std::size_t turn_ = 0;
  std::unordered_set<std::size_t> seen_;
};

Corpus::Corpus(const TestedLanguage& language, TextReader& reader, const Options& options)
    : options_(options) {
  for (const std::string& root : options.corpus) {
    for (const std::string& path : files_under(root))
      files_.push_back({path, reader.read(read_text(path))});
  }
  if (!files_.empty()) add_phrases(language);
}

void Corpus::add_phrases(const TestedLanguage& language) {
  workbench::Recognizer recognizer(language.resolved());
  Derivation tree;
  by_rule_.resize(language.grammar().rule_count());
  for (std::size_t file = 0; file < files_.size(); ++file) {
    const Reading& reading = files_[file].reading;
    if (!reading.is_valid || !recognizer.parse(reading.terminals, tree).accepted) continue;
    for (const DerivationNode& node : tree.nodes()) {
      const Phrase phrase{file, node.symbol, range_of(node)};
      if (node.rule == no_rule || phrase.tokens.size() == 0 ||
          phrase.tokens.size() > options_.max_length) {
        continue;
      }
      by_rule_[node.rule].push_back(phrase);
      by_symbol_[node.symbol].push_back(phrase);
    }
  }
  std::erase_if(by_rule_, [](const std::vector<Phrase>& phrases) { return phrases.empty(); });
}

TextSource Corpus::variations(const Phrasebook& book) const { return {Splicer(*this, book)}; }

}  // namespace twinparse::crosscheck
