#include "twinparse/twin/writing/descent.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/twin/writing/steps.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::twin {
namespace {

class DescentWriter {
 public:
  DescentWriter(const Plan& plan, const std::string& name)
      : plan_(plan),
        grammar_(*plan.grammar),
        name_(name),
        names_(plan),
        conditions_(plan, names_) {}

  DescentText write() && {
    // The functions go first, because they name the sets of tokens that stand above them.
    std::vector<std::size_t> lines;
    for (FunctionId id = 0; id < plan_.functions.size(); ++id) lines.push_back(write_function(id));
    for (TrialId id = 0; id < plan_.trials.size(); ++id) write_trial(id);
    Code file;
    write_head(file);
    write_class(file);
    for (std::size_t& line : lines) line += file.line_count();
    file.append(bodies_);
    write_tail(file);
    return {file.text(), names_.functions(), std::move(lines)};
  }

 private:
  void write_head(Code& file) const {
    file.comment(
        fmt::format("A recursive descent for grammar/{}.y. It accepts what Bison's parser "
                    "accepts, and finishes its nodes in the order in which Bison reduces. "
                    "runtime.h explains the words that it is written in.",
                    name_));
    file.line();
    file.line("#include \"runtime.h\"");
    file.line();
    file.line("namespace " + namespace_of(name_) + " {");
    const bool has_operators = std::ranges::any_of(plan_.functions, &Function::has_floor);
    if (has_operators) write_levels(file);
    file.line();
    file.line("namespace {");
    if (has_operators) write_operators(file);
    write_sets(file);
  }

  /// clang-format would set a list of several lines in columns, in a way that varies by version.
  void write_sets(Code& file) const {
    const Code& sets = conditions_.definitions();
    if (sets.text().empty()) return;
    const bool has_long_set = sets.text().find("{\n") != std::string::npos;
    file.line();
    if (has_long_set) file.line("// clang-format off");
    file.append(sets);
    if (has_long_set) file.line("// clang-format on");
  }

  void write_levels(Code& file) const {
    std::vector<std::string> levels;
    for (const auto& [level, name] : names_.levels()) levels.push_back(name);
    file.line();
    file.comment("The levels of precedence, from loose to tight.");
    const std::string line = "enum class Level : int { " + joined(levels, ", ") + " };";
    if (file.fits(line)) return file.line(line);
    file.open("enum class Level : int {");
    for (const std::string& level : levels) file.line(level + ',');
    file.close("};");
  }

  void write_operators(Code& file) const {
    constexpr std::array associativities{"unspecified", "left", "right", "none"};
    file.line();
    file.line("// clang-format off");
    file.line("constexpr OperatorTable operators{");
    file.indent(2);
    for (const auto& [level, name] : names_.levels()) {
      std::vector<std::string> tokens;
      std::size_t associativity = 0;
      for (SymbolId id = 0; id < grammar_.symbol_count() && level != 0; ++id) {
        const workbench::Precedence precedence = grammar_.symbol(id).precedence;
        if (precedence.level != level || names_.of_symbol(id).empty()) continue;
        tokens.push_back(names_.token(id));
        associativity = static_cast<std::size_t>(precedence.associativity);
      }
      if (!tokens.empty()) write_row(file, name, associativities[associativity], tokens);
    }
    file.indent(-2);
    file.line("};");
    file.line("// clang-format on");
  }

  static void write_row(Code& file, const std::string& level, const std::string& associativity,
                        std::vector<std::string> tokens) {
    const std::string line = fmt::format("{{Level::{}, Associativity::{}, {{{}}}}},", level,
                                         associativity, joined(tokens, ", "));
    if (file.fits(line)) return file.line(line);
    file.line("{Level::" + level + ',');
    file.line(" Associativity::" + associativity + ',');
    tokens.back() += "}}";
    for (std::string& token : tokens) token += ',';
    file.flow(" {", tokens, "  ");
  }

  void write_class(Code& file) {
    file.line();
    file.line("class Descent final : public Runtime {");
    file.line(" public:");
    file.line("  using Runtime::Runtime;");
    file.line();
    file.open(" private:");
    if (plan_.start.size() == 1) {
      file.line("void read_input() override { " + names_.function(0) + "(); }");
    } else {
      file.open("void read_input() override {");
      StepWriter(plan_, names_, conditions_, file, grammar_.start()).write(plan_.start);
      file.close();
    }
    file.line();
    for (FunctionId id = 0; id < plan_.functions.size(); ++id) {
      file.line(fmt::format("void {}({});", names_.function(id),
                            plan_.functions[id].has_floor ? "Level loosest = Level::any" : ""));
    }
    if (!plan_.trials.empty()) file.line();
    for (TrialId id = 0; id < plan_.trials.size(); ++id) {
      file.line("bool " + names_.trial(id) + "();");
    }
    file.close("};");
  }

  void write_tail(Code& file) const {
    file.line();
    file.line("}  // namespace");
    file.line();
    file.line(
        "Verdict parse_by_descent(const Tokens& tokens, Tree& tree) "
        "{ return Descent(tokens, tree).run(); }");
    file.line();
    file.line("}  // namespace " + namespace_of(name_));
  }

  void write_production(SymbolId symbol) {
    std::vector<std::string> alternatives;
    const std::string head = "// " + utf8::visible(describe_symbol(grammar_, symbol)) + " ::= ";
    for (const RuleId id : grammar_.rules_of(symbol)) {
      if (has_error(grammar_, id)) continue;
      const std::string rule = utf8::visible(describe_rule(grammar_, id));
      std::string text = rule.substr(rule.find(" ::= ") + 5);
      if (const SymbolId prec = grammar_.rule(id).percent_prec; prec != no_symbol) {
        text += " %prec " + utf8::visible(describe_symbol(grammar_, prec));
      }
      if (text.ends_with('\\')) text += " .";  // It would carry the comment on to the next line.
      alternatives.push_back((alternatives.empty() ? "" : "| ") + text);
    }
    if (alternatives.empty()) return bodies_.comment("All its rules have error.");
    const std::string hanging = "//" + std::string(std::min<std::size_t>(head.size() - 4, 24), ' ');
    std::vector<std::string> pieces;
    for (const std::string& alternative : alternatives) {
      if (bodies_.fits((pieces.empty() ? head : hanging) + alternative)) {
        pieces.push_back(alternative);
      } else {
        for (const std::string_view word : split_at(alternative, " ")) pieces.emplace_back(word);
      }
    }
    bodies_.flow(head, pieces, hanging);
  }

  void write_comment(FunctionId id) {
    const Function& function = plan_.functions[id];
    Symbols visible;
    for (const SymbolId symbol : function.symbols) {
      visible = united(visible, {grammar_.visible(symbol)});
    }
    for (const SymbolId symbol : visible) write_production(symbol);
    if (grammar_.is_helper(function.symbols.front()) && function.symbols.size() == 1) {
      bodies_.comment("This reads a part of that rule, and makes no node.");
    } else if (visible.size() > 1) {
      bodies_.comment("These can start with each other, so one loop reads whichever is there.");
    }
    if (const SymbolId caller = names_.special_caller(id); caller != no_symbol) {
      bodies_.comment(fmt::format("This is for {}, where Bison makes other choices in it.",
                                  names_.of_symbol(caller)));
    }
  }

  void write_resume(const Function& function) {
    std::vector<std::string> rules;
    for (const SymbolId symbol : function.symbols) rules.push_back(names_.rule(symbol) + ',');
    rules.back().pop_back();
    const std::string line = "if (resume(" + joined(rules, " ") + ")) return;";
    if (bodies_.fits(line)) return bodies_.line(line);
    rules.back() += ")) {";
    bodies_.flow("if (resume(", rules, "           ");
    bodies_.line("  return;");
    bodies_.line("}");
  }

  std::size_t write_function(FunctionId id) {
    const Function& function = plan_.functions[id];
    bodies_.line();
    write_comment(id);
    bool uses_floor = function.is_memoized;
    for_each_term(function.body, [&](const Term& term) { uses_floor |= term.must_bind; });
    bodies_.open(fmt::format("void Descent::{}({}) {{", names_.function(id),
                             !function.has_floor ? ""
                             : uses_floor        ? "Level loosest"
                                                 : "Level /*loosest*/"));
    const std::size_t line = bodies_.line_count();
    if (function.resumes) write_resume(function);
    if (function.is_memoized) {
      bodies_.line(fmt::format("const Memo memo(*this, __func__{});",
                               function.has_floor ? ", loosest" : ""));
      bodies_.line("if (memo.is_known()) return;");
    }
    bodies_.line("Phrase phrase(*this);");
    StepWriter(plan_, names_, conditions_, bodies_, function.symbols.front()).write(function.body);
    bodies_.close();
    return line;
  }

  void write_trial(TrialId id) {
    constexpr std::size_t most_rivals = 3;
    const Trial& trial = plan_.trials[id];
    const auto write_rule = [&](RuleId rule) {
      const std::string text = utf8::visible(describe_rule(grammar_, rule)) + " .";
      const std::vector<std::string_view> words = split_at(
          std::string_view(text).substr(0, text.size() - (text.ends_with("\\ .") ? 0 : 2)), " ");
      bodies_.flow("//   ", {words.begin(), words.end()}, "//       ");
    };
    bodies_.line();
    bodies_.comment("A trial, because neither the next few tokens nor a shared phrase tells");
    write_rule(trial.rule);
    bodies_.comment(trial.rivals.empty() ? "from what may follow the phrase." : "from");
    for (std::size_t i = 0; i < std::min(trial.rivals.size(), most_rivals); ++i) {
      write_rule(trial.rivals[i]);
    }
    if (trial.rivals.size() > most_rivals) {
      bodies_.comment(fmt::format("and {} more.", trial.rivals.size() - most_rivals));
    }
    bodies_.open("bool Descent::" + names_.trial(id) + "() {");
    const SymbolId owner = grammar_.rule(trial.rule).lhs;
    StepWriter(plan_, names_, conditions_, bodies_, owner).write(trial.body);
    const std::string wish = (trial.then.is_negated ? "against_" : "confirms_") +
                             names_.trial(id).substr(sizeof "looks_like");
    if (!trial.then.tokens.empty()) {
      bodies_.line("return " + conditions_.test_of(trial.then, 0, {wish}) + ';');
    } else if (trial.then.is_negated) {
      bodies_.line("return true;");
    } else {
      bodies_.comment("No token can follow, but an error is reported no earlier than here.");
      bodies_.line("return false;");
    }
    bodies_.close();
  }

  const Plan& plan_;
  const Grammar& grammar_;
  const std::string& name_;
  Names names_;
  ConditionWriter conditions_;
  Code bodies_;
};

}  // namespace

DescentText write_descent(const Plan& plan, const std::string& name) {
  return DescentWriter(plan, name).write();
}

}  // namespace twinparse::twin
