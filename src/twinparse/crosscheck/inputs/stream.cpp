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

InputStream::InputStream(const TestedLanguage& language, const Options& options,
                         bool compares_outputs)
    : word_table_(language.word_table()),
      compares_outputs_(compares_outputs),
      random_(options.seed + 1),
      seen_(bucket_size * bucket_count) {
  const InputList forbidden = forbidden_phrases(language);
  add(each_rule(language), 5);
  add(each_omission(language), 3);
  add(each_slip(language), 1);
  add(operator_pairs(language), 2);
  if (compares_outputs) add(level_pairs_again(language), 10);
  add(each_stray_separator(language), 2);
  add(each_spelling(language), 1);
  add(each_rule_below_each(language), 1);
  add(in_each_place(language, one_token_phrases(language)), 2);
  add(in_each_place(language, forbidden), 1);
  add(all_short_sentences(language, options.max_length), 1);
  add(each_refused_token(language), 2);
  add(random_sentences(language, options), 2);
  add(random_near_misses(language, options, forbidden), 2);
}

void InputStream::add(Sort sort, std::size_t turns) {
  turns_.insert(turns_.end(), turns, &queues_.emplace_back(Queue{std::move(sort)}));
}

std::optional<Input> InputStream::next() {
  // Random sorts never end, but in a small language they come to repeat themselves.
  constexpr std::size_t patience = 20'000;
  for (std::size_t idle = 0; idle < patience && !turns_.empty(); ++idle) {
    Queue& queue = *turns_[turn_++ % turns_.size()];
    if (queue.waiting.empty()) refill(queue);
    if (queue.waiting.empty()) {
      if (!queue.has_more) std::erase(turns_, &queue);
      continue;
    }
    Input input = std::move(queue.waiting.back());
    queue.waiting.pop_back();
    if (compares_outputs_) respell(input);
    if (!is_new(input)) continue;
    if (!compares_outputs_) respell(input);
    return input;
  }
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

/// Leaves an input alone if its sort has chosen a spelling.
void InputStream::respell(Input& input) {
  if (!std::ranges::all_of(input,
                           [&](WordId word) { return word_table_.terminal_of(word) == word; }))
    return;
  for (WordId& word : input) {
    const std::vector<WordId>& words = word_table_.words_of(word);
    if (words.size() > 1) word = words[workbench::pick(random_, words.size())];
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
