#include "cli/frame/command.h"
#include "cli/languages/input_options.h"
#include "twinparse/languages/prefixes.h"
#include "twinparse/print/tree_printers.h"
#include "twinparse/support/utf8.h"

namespace twinparse::cli {
namespace {

void print_json_answer(Output& /*out*/, ParseJob& input) {
  input.answer_in_json(true,
                       [&](JsonWriter& json) { print_json(json.key("tree").raw(), input.root()); });
}

struct Format {
  std::string_view name;
  void (*print)(Output& out, ParseJob& input);
  std::string_view ending;
};

constexpr auto formats = std::to_array<Format>({
    {"sexp", [](Output& out, ParseJob& input) { print_sexp(out, input.root()); }, "\n"},
    {"json", print_json_answer},
    {"tree", [](Output& out, ParseJob& input) { print_drawing(out, input.root()); }},
    {"dot", [](Output& out, ParseJob& input) { print_dot(out, input.root()); }},
    {"source",
     [](Output& out, ParseJob& input) {
       print_source(out, input.source(), input.root(), input.language().notation);
     },
     "\n"},
    {"summary", [](Output& out, ParseJob& input) { out << input.tree().size(); }, " nodes\n"},
});

void write_success(JsonWriter& json, const ParseJob& input, std::span<const Lexeme> rest) {
  std::vector<std::string> words;
  for (const Lexeme& token : rest) words.emplace_back(input.source().text(token.span));
  print_json(json.key("tree").raw(), input.root());
  json.member("rest", words);
}

void print_success(ParseJob& input, const Format& format, std::span<const Lexeme> rest) {
  if (input.is_json()) {
    return input.answer_in_json(true, [&](JsonWriter& json) { write_success(json, input, rest); });
  }
  Output& out = input.console().out;
  format.print(out, input);
  out << format.ending << (format.name == "dot" ? "// " : "");
  for (const Lexeme& token : rest) {
    out << (&token == rest.data() ? "" : " ") << utf8::visible(input.source().text(token.span));
  }
  out << '\n';
}

class Parse final : public Command {
 public:
  void declare(OptionList& options) override {
    inputs_.declare(options);
    std::vector<std::string> names;
    for (const Format& format : formats) names.emplace_back(format.name);
    inputs_.declare_format(options, std::move(names));
    options.flag("--prefix", takes_prefix_,
                 "Parse the longest prefix that is a sentence, and print the rest too");
    options.flag("--all", takes_all_prefixes_, "The same for every such prefix, the longest first");
  }

  ExitStatus run(Console& console) override {
    const Format& format = *std::ranges::find(formats, inputs_.format(), &Format::name);
    return inputs_.for_each(console, [&](ParseJob& input) {
      if (takes_prefix_ || takes_all_prefixes_) return print_prefixes(input, format);
      const ExitStatus status = input.parse();
      if (status != ExitStatus::done) return status;
      format.print(console.out, input);
      console.out << format.ending;
      return status;
    });
  }

 private:
  ExitStatus print_prefixes(ParseJob& input, const Format& format) const {
    const auto print = [&](ParseResult& prefix, std::span<const Lexeme> rest) {
      input.adopt(prefix);
      print_success(input, format, rest);
      return takes_all_prefixes_;
    };
    const DiagnosticList errors =
        for_each_prefix(input.language(), input.parser(), input.source(), print);
    return errors.empty() ? ExitStatus::done : input.reject(errors);
  }

  InputOptions inputs_;
  bool takes_prefix_ = false;
  bool takes_all_prefixes_ = false;
};

}  // namespace

extern const CommandInfo parse_command{
    "parse", "Print the syntax tree",
    "twinparse parse -l calc -e '1 - 2 - 3' --format tree\n"
    "twinparse parse -l ty -e 'int->bool)' --prefix\n"
    "twinparse parse -l calc -e '1 + 2 * 3' --engine combinator --all\n"
    "twinparse parse --engine reference --format json program.pas\n"
    "twinparse parse --format dot program.pas | dot -Tsvg > tree.svg\n",
    make_command<Parse>};

}  // namespace twinparse::cli
