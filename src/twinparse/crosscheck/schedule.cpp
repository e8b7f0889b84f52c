#include "twinparse/crosscheck/schedule.h"

#include <algorithm>
#include <utility>

#include "twinparse/crosscheck/lexical/lexical.h"
#include "twinparse/support/deadline.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::size_t fewest_probes = 4;
constexpr std::size_t most_probes = 64;
constexpr std::size_t probes_to_warm_up = 256;
constexpr std::size_t usual_round = 512;

std::optional<workbench::SymbolSet> grouped_symbols(const CaseBuilder& case_builder) {
  const Bracketer* const bracketer = case_builder.bracketer();
  return bracketer != nullptr ? std::optional(bracketer->operand_symbols()) : std::nullopt;
}

}  // namespace

Schedule::Schedule(Phrasebook& book, CaseBuilder& case_builder, Coverage& coverage,
                   const Corpus& corpus, const Options& options, bool compares_outputs,
                   bool is_for_batch)
    : book_(book),
      case_builder_(case_builder),
      coverage_(coverage),
      corpus_(corpus),
      options_(options),
      is_for_batch_(is_for_batch),
      survey_(book),
      stream_(book, options, compares_outputs, grouped_symbols(case_builder)) {}

/// The sources of raw text. They share every second turn.
void Schedule::add_text_sources() {
  const Phrasebook& book = warm_book_.emplace(book_);
  if (!corpus_.files().empty()) text_sources_.push_back(corpus_.variations(book));
  if (options_.lexical) text_sources_.push_back(lexical_texts(book, is_for_batch_));
}

bool Schedule::is_warm() const { return !is_surveying_ || probes_ >= probes_to_warm_up; }

double Schedule::progress(std::size_t inputs) const {
  if (options_.time && !options_.count) return 0;
  const std::size_t count =
      options_.count.value_or(std::max(default_count, 2 * book_.examples().size()));
  return static_cast<double>(inputs * options_.shard.count) / static_cast<double>(count + files_);
}

bool Schedule::wants_more() const {
  if (options_.count) return made_ - files_ < *options_.count;
  return options_.time || made_ - files_ < default_count || is_surveying_ ||
         std::ranges::any_of(text_sources_, &TextSource::is_finite);
}

std::vector<Case> Schedule::next_round(const std::function<bool()>& is_late) {
  while (round_.empty() && !is_exhausted_) {
    if (!std::exchange(has_begun_, true)) add_files();
    if (!wants_more()) break;
    const std::size_t before = probes_;
    if (is_surveying_) add_probes();
    if (is_warm() && !warm_book_) add_text_sources();
    // The sorts go through the examples from the first, so each new start costs time.
    if (stream_.edition() != book_.edition() && (!is_surveying_ || probes_ >= next_restart_)) {
      stream_.restart(book_);
      next_restart_ = 4 * probes_;
    }
    const std::size_t share = stream_.is_leading() ? 3 : 1;
    add_others(is_surveying_ ? share * (probes_ - before) : usual_round, is_late);
  }
  return std::exchange(round_, {});
}

void Schedule::add_files() {
  for (const Corpus::File& file : corpus_.files()) add(case_builder_.prepare_file(file.reading));
  files_ = made_;
}

void Schedule::add_probes() {
  std::vector<Probe> probes = survey_.next_probes(std::clamp(probes_, fewest_probes, most_probes));
  is_surveying_ = !probes.empty();
  for (Probe& probe : probes) {
    if (!wants_more()) break;
    ++probes_;
    stream_.exclude(probe.input);
    std::optional<Case> tried = case_builder_.prepare(probe.input);
    if (!tried) {
      survey_.note_passed_over(probe);
      coverage_.note_passed_over(probe.rule);
    }
    add(std::move(tried), std::move(probe));
  }
}

void Schedule::add_others(std::size_t count, const std::function<bool()>& is_late) {
  for (std::size_t added = 0; added < count && wants_more(); ++added) {
    throw_if_set(options_.interrupt);
    const bool is_texts_turn = !text_sources_.empty() && !stream_.is_leading() && ++turn_ % 2 == 0;
    const bool has_added =
        (is_texts_turn && add_text_input()) || add_word_input() || add_text_input();
    if (!has_added || is_late()) {
      is_exhausted_ = has_added || !is_surveying_;
      return;
    }
  }
}

bool Schedule::add_word_input() {
  std::optional<Input> input = stream_.next();
  if (input) add(case_builder_.prepare(std::move(*input)));
  return input.has_value();
}

bool Schedule::add_text_input() {
  while (!text_sources_.empty()) {
    TextSource source = std::move(text_sources_.front());
    text_sources_.pop_front();
    if (std::optional<std::string> text = source.next()) {
      const bool is_unsure = source.is_unsure && source.is_unsure(*text);
      text_sources_.push_back(std::move(source));
      add(is_unsure ? std::nullopt : case_builder_.prepare_text(std::move(*text)));
      return true;
    }
  }
  return false;
}

void Schedule::add(std::optional<Case> tried, std::optional<Probe> probe) {
  if (!tried) {
    ++passed_over_;
    return;
  }
  const bool is_own = made_++ % options_.shard.count + 1 == options_.shard.index;
  if (!is_own && !probe) return;
  if (tried->is_valid && tried->is_sentence() && !tried->raw)
    tried->bracketed = case_builder_.bracketed(tried->input);
  round_.push_back(std::move(*tried));
  tickets_.push_back({std::move(probe), is_own});
}

bool Schedule::answer(const Outcome& outcome) {
  const Ticket ticket = std::move(tickets_.front());
  tickets_.pop_front();
  if (!ticket.probe) return ticket.is_own;
  if (outcome.passes()) {
    survey_.note_pass(*ticket.probe);
  } else if (outcome.status == Verdict::Status::hung) {
    survey_.note_hang(*ticket.probe);
  } else {
    survey_.note_refusal(*ticket.probe);
  }
  return ticket.is_own;
}

}  // namespace twinparse::crosscheck
