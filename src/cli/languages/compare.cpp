#include <atomic>

#include "cli/frame/command.h"
#include "cli/frame/progress.h"
#include "cli/languages/input_options.h"
#include "twinparse/languages/difference_report.h"
#include "twinparse/languages/survey.h"
#include "twinparse/print/json.h"
#include "twinparse/support/utf8.h"

namespace twinparse::cli {
namespace {

void print_agreement(ParseJob& input) {
  const ParseResult& result = input.comparer().result();
  Output& out = input.console().out;
  out << utf8::visible(input.source().name()) << ": ";
  std::string_view separator;
  for (const Contender& contender : input.comparer().contenders()) {
    out << separator << contender.name;
    separator = &contender + 1 == &input.comparer().contenders().back() ? " and " : ", ";
  }
  if (result.ok()) {
    out << " agree on " << result.tree.size() << " nodes\n";
  } else {
    out << " agree on the error: " << result.errors.front().message << '\n';
  }
}

void print_json_comparison(ParseJob& input, const Comparison& comparison) {
  input.answer_in_json(comparison.agrees(), [&](JsonWriter& json) {
    json.member("agree", !comparison.difference);
    if (comparison.difference) {
      print_json_difference(json.key("difference").raw(), input.source(), *comparison.difference);
    } else {
      json.member("accepted", input.comparer().result().ok());
    }
  });
}

void print_json_survey(Output& out, const SurveyResult& result) {
  print_json_line(out, [&](JsonWriter& json) {
    json.member("ok", !result.finding).member("agree", !result.finding);
    json.member("inputs", result.inputs);
    if (!result.finding) return;
    json.member("input", result.finding->input);
    print_json_difference(json.key("difference").raw(), Source::from_bytes(result.finding->input),
                          result.finding->difference);
  });
}

class Compare final : public Command {
 public:
  void declare(OptionList& options) override {
    inputs_.declare(options, false);
    inputs_.declare_format(options);
    options.value("--exhaustive", "N", exhaustive_, "Try every viable input of up to N tokens");
    options.value("--random", "N", random_, "Try N random sentences and damaged copies of them");
    options.value("--seed", "S", seed_, "The seed for --random (1 unless told)");
  }

  ExitStatus run(Console& console) override {
    if (exhaustive_ || random_) return survey(console);
    const ExitStatus status =
        inputs_.for_each_in_parallel(console, [this](ParseJob& input) { return answer(input); });
    if (inputs_.has_many() && inputs_.format() != "json") print_totals(console.out);
    return status;
  }

 private:
  ExitStatus answer(ParseJob& input) {
    const Comparison comparison = input.comparer().compare(input.source());
    if (comparison.limit) {
      DiagnosticList errors;
      errors.add(*comparison.limit);
      return input.reject(errors);
    }
    ++(comparison.difference ? differing_ : input.comparer().result().ok() ? accepted_ : rejected_);
    if (input.is_json()) {
      print_json_comparison(input, comparison);
    } else if (comparison.difference) {
      print_difference(input.console().out, input.source(), *comparison.difference);
    } else if (!inputs_.is_by_lines()) {
      print_agreement(input);
    }
    return comparison.difference ? ExitStatus::no : ExitStatus::done;
  }

  void print_totals(Output& out) const {
    out << "agree on " << accepted_ + rejected_ << " inputs: " << accepted_.load() << " accepted, "
        << rejected_.load() << " rejected";
    if (differing_ > 0) out << "; differ on " << differing_.load();
    out << '\n';
  }

  SurveyResult run_survey() const {
    const LanguageOptions& options = inputs_.language_options();
    const Language& language = options.language();
    ProgressLine progress("comparing");
    const Survey survey{language, [&] { return contenders_of(language, options.settings().scan); },
                        [&progress](std::uint64_t done, std::uint64_t parts, std::uint64_t inputs) {
                          progress.update(done, parts, std::to_string(inputs) + " inputs");
                        }};
    return exhaustive_ ? survey_exhaustively(survey, *exhaustive_)
                       : survey_randomly(survey, *random_, seed_);
  }

  ExitStatus survey(Console& console) const {
    if ((exhaustive_ && random_) || inputs_.is_any_named()) {
      throw std::runtime_error("give only one of --exhaustive, --random and inputs");
    }
    const SurveyResult result = run_survey();
    if (inputs_.format() == "json") {
      print_json_survey(console.out, result);
    } else if (result.finding) {
      print_difference(console.out, Source::from_bytes(result.finding->input),
                       result.finding->difference);
    } else {
      console.out << "agree on " << result.inputs << " inputs\n";
    }
    return result.finding ? ExitStatus::no : ExitStatus::done;
  }

  InputOptions inputs_;
  std::optional<std::uint64_t> exhaustive_;
  std::optional<std::uint64_t> random_;
  std::uint64_t seed_ = 1;
  std::atomic<std::uint64_t> accepted_ = 0;
  std::atomic<std::uint64_t> rejected_ = 0;
  std::atomic<std::uint64_t> differing_ = 0;
};

}  // namespace

extern const CommandInfo compare_command{"compare", "Run every engine and show where they differ",
                                         "twinparse compare first.pas second.pas\n"
                                         "twinparse compare -l calc --lines expressions.txt\n"
                                         "twinparse compare -l calc --exhaustive 5\n"
                                         "twinparse compare -l pascal --random 1000 --seed 7\n",
                                         make_command<Compare>};

}  // namespace twinparse::cli
