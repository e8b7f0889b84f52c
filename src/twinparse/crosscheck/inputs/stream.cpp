#include "twinparse/crosscheck/inputs/stream.h"

#include <algorithm>
#include <utility>

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t bucket_size = 8;
constexpr std::size_t bucket_count = std::size_t{1} << 15;

std::uint64_t hash_of(const Input& input) {
  std::uint64_t hash = input.size() + 1;
  for (const WordId word : input) {
    hash = (hash ^ (hash >> 29) ^ (std::uint64_t{word} << 32)) * 0x9E3779B97F4A7C15;
  }
  return hash;
}

}  // namespace

InputStream::InputStream(const Phrasebook& book, const Options& options, bool compares_outputs,
                         std::optional<workbench::SymbolSet> grouped)
    : options_(options),
      word_table_(book.word_table()),
      compares_outputs_(compares_outputs),
      grouped_(std::move(grouped)),
      recognizer_(book.language().resolved()),
      random_(options.seed + 1),
      seen_(bucket_size * bucket_count) {
  for (const Example& example : book.examples()) exclude(example.sentence());
  if (grouped_) leading_ = options.count.value_or(default_count) / 2;
  restart(book);
}

void InputStream::restart(const Phrasebook& book) {
  turns_.clear();
  queues_.clear();
  add_sorts(book_.emplace(book));
}

void InputStream::add_sorts(const Phrasebook& book) {
  const InputList forbidden = forbidden_phrases(book);
  if (grouped_) add(grouping_pairs(book, *grouped_), 6);
  add(each_omission(book), 4);
  add(each_slip(book), 1);
  add(operator_pairs(book), 2);
  if (compares_outputs_) add(level_pairs_again(book), 8);
  add(each_stray_separator(book), 3);
  add(each_other_value(book), 1);
  if (book.grammar().is_of_characters()) add(each_stray_character(book), 2);
  add(each_spelling(book), 1);
  add(each_rule_below_each(book), 1);
  add(in_each_place(book, one_token_phrases(book)), 2);
  add(in_each_place(book, forbidden), 1);
  add(all_short_sentences(book, options_.max_length), 1);
  add(each_refused_token(book), 2);
  add(random_sentences(book, options_), 2);
  add(random_near_misses(book, options_, forbidden), 2);
}

void InputStream::add(Sort sort, std::size_t turns) {
  turns_.insert(turns_.end(), turns, &queues_.emplace_back(Queue{std::move(sort)}));
}

std::optional<Input> InputStream::next() {
  // Random sorts never end, but in a small language they come to repeat themselves.
  constexpr std::size_t patience = 20'000;
  for (std::size_t idle = 0; idle < patience && !turns_.empty(); ++idle) {
    Queue& queue = is_leading() ? queues_.front() : *turns_[turn_++ % turns_.size()];
    if (queue.waiting.empty()) refill(queue);
    if (queue.waiting.empty()) {
      if (queue.has_more) continue;
      std::erase(turns_, &queue);
      leading_ = 0;
      continue;
    }
    Input input = std::move(queue.waiting.back());
    queue.waiting.pop_back();
    if (book_->avoids_any()) steer(input);
    if (compares_outputs_) respell(input);
    if (!is_new(input)) continue;
    if (!compares_outputs_) respell(input);
    if (is_leading()) --leading_;
    return input;
  }
  turns_.clear();
  return std::nullopt;
}

void InputStream::refill(Queue& queue) {
  constexpr std::size_t wanted = 32;
  for (std::size_t step = 0; step < wanted && queue.has_more && queue.waiting.size() < wanted;
       ++step) {
    queue.has_more = queue.sort(queue.waiting);
  }
  std::ranges::stable_sort(queue.waiting, {}, &Input::size);
  std::ranges::reverse(queue.waiting);
}

/// Puts phrases that have passed in place of the rules that the parser refuses. Now and then it
/// does not, since such a rule may yet pass in a place that the survey did not try.
void InputStream::steer(Input& input) {
  constexpr std::size_t left_alone = 16;
  if (workbench::pick(random_, left_alone) == 0 ||
      !recognizer_.parse(word_table_.terminals_of(input), tree_).accepted) {
    return;
  }
  const std::vector<DerivationNode>& nodes = tree_.nodes();
  std::vector<bool> is_replaced(nodes.size());
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    if (nodes[index].rule == no_rule || !book_->is_avoided(nodes[index].rule)) continue;
    std::size_t above = index;
    while (above < nodes.size() &&
           (first_below(tree_, above) > index || !book_->has_passed_phrase(nodes[above].symbol))) {
      ++above;
    }
    if (above < nodes.size()) is_replaced[above] = true;
  }
  // From the right, so that the ranges still to come stay as they are.
  for (std::size_t index = nodes.size(); index-- > 0;) {
    if (!is_replaced[index]) continue;
    input = spliced(input, range_of(nodes[index]), book_->plain_phrase(nodes[index].symbol));
    index = first_below(tree_, index);
  }
}

/// Leaves an input alone if its sort has chosen a spelling.
void InputStream::respell(Input& input) {
  if (!std::ranges::all_of(input,
                           [&](WordId word) { return word_table_.terminal_of(word) == word; }))
    return;
  for (WordId& word : input) {
    const std::vector<WordId>& words = word_table_.words_of(word);
    if (words.size() < 2) continue;
    const WordId chosen = words[workbench::pick(random_, words.size())];
    word = book_->is_avoided_word(chosen) ? book_->plain_word(word) : chosen;
  }
}

bool InputStream::is_new(const Input& input) {
  const std::uint64_t hash = hash_of(input);
  const std::span bucket(&seen_[(hash >> 40) % bucket_count * bucket_size], bucket_size);
  const auto found = std::find(bucket.begin(), bucket.end() - 1, hash);
  const bool was_there = *found == hash;
  std::move_backward(bucket.begin(), found, found + 1);
  bucket.front() = hash;
  return !was_there;
}

}  // namespace twinparse::crosscheck
