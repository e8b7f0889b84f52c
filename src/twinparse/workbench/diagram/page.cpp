#include "twinparse/workbench/diagram/page.h"

#include <fmt/format.h>

#include <algorithm>

#include "twinparse/print/html_page.h"
#include "twinparse/support/markup.h"
#include "twinparse/workbench/diagram/anchor.h"
#include "twinparse/workbench/diagram/railroad.h"
#include "twinparse/workbench/model/character_classes.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/notations/ebnf/writer.h"

namespace twinparse::workbench {
namespace {

// Plain values, not custom properties: programs that convert SVG often know only those.
constexpr std::string_view diagram_style = R"(
.railroad .paper { fill: #ffffff; stroke: none }
.railroad path { fill: none; stroke: #4b5563; stroke-width: 1.6 }
.railroad .arrow { fill: #4b5563; stroke: none }
.railroad text { font-family: "DejaVu Sans Mono", Menlo, Consolas, monospace; font-size: 14px;
  text-anchor: middle; white-space: pre; fill: #111827 }
.railroad .terminal rect { fill: #dcf5e3; stroke: #2f7d4a; stroke-width: 1.4 }
.railroad .nonterminal rect { fill: #e2ecff; stroke: #2f5fb8; stroke-width: 1.4 }
.railroad a:hover rect, .railroad a:focus rect { stroke-width: 3 }
@media (prefers-color-scheme: dark) {
  .railroad .paper { fill: #14171c }
  .railroad path { stroke: #a3adbb }
  .railroad .arrow { fill: #a3adbb }
  .railroad text { fill: #eef1f5 }
  .railroad .terminal rect { fill: #173a26; stroke: #62c487 }
  .railroad .nonterminal rect { fill: #1b2f55; stroke: #7fa9f5 }
}
)";

constexpr std::string_view page_style = R"(
nav { max-height: 12rem; overflow-y: auto; margin-bottom: 1.5rem }
nav a, section p a { margin-right: .6em }
section { border-top: 1px solid var(--line); padding: .8rem 0 }
h2 { margin: 0 0 .3rem; font: bold 1.1rem monospace }
section:target h2 { color: var(--link) }
figure { margin: 0; overflow-x: auto }
pre { margin: .3rem 0; overflow-x: auto }
p, details { margin: .2rem 0; color: var(--faint); font-size: .9rem }
summary { cursor: pointer }
)";

void write_svg(Output& out, const Figure& figure, std::string_view name, std::string_view style) {
  constexpr int margin = 8;
  out << fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" class="railroad" width="{0}" )"
                     R"(height="{1}" viewBox="0 0 {0} {1}"><title>{2}</title>{3})"
                     R"(<rect class="paper" width="{0}" height="{1}"/>)"
                     R"svg(<g transform="translate({4} {5})">{6}</g></svg>)svg",
                     figure.width + 2 * margin, figure.height() + 2 * margin, escape_markup(name),
                     style, margin, margin + figure.above, figure.svg);
}

void write_links(Output& out, const Grammar& grammar, const std::vector<SymbolId>& nonterminals) {
  for (const SymbolId symbol : nonterminals) {
    const std::string& name = grammar.name(symbol);
    out << fmt::format(R"( <a href="#{}">{}</a>)", anchor_of(name), escape_markup(name));
  }
}

using Users = std::vector<std::vector<SymbolId>>;

void add_user(const Expression& expression, SymbolId user, Users& users) {
  for (const Expression& item : expression.items) add_user(item, user, users);
  if (expression.kind != Expression::Kind::symbol || expression.symbol == user) return;
  std::vector<SymbolId>& known = users[expression.symbol];
  if (known.empty() || known.back() != user) known.push_back(user);
}

/// By symbol: those of `nonterminals` in whose rules it stands, itself aside.
Users find_users(const Grammar& grammar, const std::vector<SymbolId>& nonterminals) {
  Users users(grammar.symbol_count());
  for (const SymbolId user : nonterminals) {
    for (const RuleId id : grammar.rules_of(user)) add_user(grammar.rule(id).written, user, users);
  }
  return users;
}

/// Draws the rules with the user's sets and strings, in place of the classes that they became.
class MergedRules {
 public:
  MergedRules(const Grammar& grammar, const std::vector<SymbolId>& linked)
      : grammar_(grammar), merged_(with_merged_classes(grammar)), linked_(merged_.symbol_count()) {
    for (const SymbolId symbol : linked) linked_.insert(counterpart(symbol));
  }

  Figure figure_of(SymbolId nonterminal) const {
    return railroad_of(merged_, counterpart(nonterminal), linked_);
  }

 private:
  SymbolId counterpart(SymbolId symbol) const {
    return merged_.find_nonterminal(grammar_.name(symbol)).value_or(symbol);
  }

  const Grammar& grammar_;
  Grammar merged_;
  SymbolSet linked_;
};

std::vector<std::string> lines_as_written(const Grammar& grammar, const EbnfWriter& writer,
                                          SymbolId symbol) {
  const std::vector<RuleId>& rules = grammar.rules_of(symbol);
  if (std::ranges::all_of(rules, [&](RuleId id) { return grammar.rule(id).text.empty(); }))
    return writer.lines_of(symbol);
  std::vector<std::string> lines;
  lines.reserve(rules.size());
  for (const RuleId id : rules) lines.push_back(describe_rule(grammar, id));
  return lines;
}

void write_rule_text(Output& out, const std::vector<std::string>& lines) {
  out << "<details><summary>As written</summary><pre>";
  for (const std::string& line : lines) out << escape_markup(line) << '\n';
  out << "</pre></details>\n";
}

}  // namespace

void write_diagram_page(Output& out, const Grammar& grammar,
                        const std::vector<SymbolId>& nonterminals, std::string_view title) {
  write_html_head(out, title, fmt::format("{}{}", page_style, diagram_style));
  out << "<body>\n<h1>" << escape_markup(title) << "</h1>\n<nav>";
  write_links(out, grammar, nonterminals);
  out << "</nav>\n";
  const Users users = find_users(grammar, nonterminals);
  const EbnfWriter writer(grammar);
  const MergedRules drawing(grammar, nonterminals);
  for (const SymbolId symbol : nonterminals) {
    const std::string& name = grammar.name(symbol);
    out << "<section id=\"" << anchor_of(name) << "\">\n<h2>" << escape_markup(name)
        << "</h2>\n<figure>";
    write_svg(out, drawing.figure_of(symbol), name, "");
    out << "</figure>\n";
    if (!users[symbol].empty()) {
      out << "<p>Used in";
      write_links(out, grammar, users[symbol]);
      out << "</p>\n";
    }
    write_rule_text(out, lines_as_written(grammar, writer, symbol));
    out << "</section>\n";
  }
  out << "</body>\n</html>\n";
}

void write_diagram_svg(Output& out, const Grammar& grammar, SymbolId nonterminal) {
  write_svg(out, MergedRules(grammar, {}).figure_of(nonterminal), grammar.name(nonterminal),
            fmt::format("<style>{}</style>", diagram_style));
  out << '\n';
}

}  // namespace twinparse::workbench
