#include <algorithm>
#include <deque>
#include <pugixml.hpp>
#include <set>

#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/notations/bison/report.h"

namespace twinparse::workbench {
namespace {

bool is_quoted(std::string_view tag) { return tag.starts_with('"') || tag.starts_with('\''); }
bool is_action(std::string_view tag) { return tag.starts_with("$@") || tag.starts_with('@'); }

Precedence precedence_of(pugi::xml_node terminal) {
  const std::string_view name = terminal.attribute("assoc").value();
  const Associativity associativity = name == "left"       ? Associativity::left
                                      : name == "right"    ? Associativity::right
                                      : name == "nonassoc" ? Associativity::nonassoc
                                                           : Associativity::precedence;
  return {terminal.attribute("prec").as_int(), associativity};
}

struct ReportedRule {
  std::string_view lhs;
  std::vector<std::string_view> rhs;
  std::string_view percent_prec;
  std::size_t order = 0;  ///< Its place in the file. The report lists useless rules last.
  std::uint32_t line = 0;
};

class GrammarReader {
 public:
  explicit GrammarReader(const Outline& outline) : outline_(outline) {}

  TaggedGrammar read(pugi::xml_node report) && {
    std::vector<ReportedRule> rules = read_rules(report.child("rules"));
    place_in_file(rules);
    add_terminals(report.child("terminals"));
    add_nonterminals(report.child("nonterminals"), rules);
    for (const ReportedRule& rule : rules) add_rule(rule);
    grammar_.set_start(ids_.at(start_));
    grammar_.set_notation(Notation::bison);
    grammar_.set_bison_settings(outline_.settings);
    return {std::move(grammar_), std::move(tags_)};
  }

 private:
  std::vector<ReportedRule> read_rules(pugi::xml_node list) {
    std::vector<ReportedRule> rules;
    for (const pugi::xml_node node : list.children("rule")) {
      ReportedRule rule{node.child_value("lhs"), {}, node.attribute("percent_prec").value()};
      for (const pugi::xml_node symbol : node.child("rhs").children("symbol")) {
        rule.rhs.emplace_back(symbol.child_value());
      }
      if (rule.lhs == "$accept") {
        // With several start symbols, a token of Bison's own stands before each.
        if (rule.rhs.size() == 3) switching_tokens_.insert(rule.rhs.front());
        if (start_.empty()) start_ = rule.rhs.at(rule.rhs.size() - 2);
      } else if (!is_action(rule.lhs)) {
        rules.push_back(std::move(rule));
      }
    }
    return rules;
  }

  std::string_view declared_name(std::string_view tag) const {
    const auto found = outline_.name_of_alias.find(tag);
    return found == outline_.name_of_alias.end() ? tag : found->second;
  }

  /// Equal for a rule of the report and the same rule of the outline.
  std::string key_of(std::string_view lhs, const std::vector<std::string_view>& rhs) const {
    std::string key(lhs);
    for (const std::string_view tag : rhs) {
      if (!is_action(tag)) key += ' ' + unescape_literal(declared_name(tag));
    }
    return key;
  }

  void place_in_file(std::vector<ReportedRule>& rules) const {
    std::map<std::string, std::deque<std::size_t>> places;
    for (std::size_t i = 0; i < outline_.rules.size(); ++i) {
      places[key_of(outline_.rules[i].lhs, outline_.rules[i].rhs)].push_back(i);
    }
    // A rule that is not found stays with the next one.
    std::size_t order = outline_.rules.size();
    for (auto rule = rules.rbegin(); rule != rules.rend(); ++rule) {
      std::deque<std::size_t>& found = places[key_of(rule->lhs, rule->rhs)];
      if (!found.empty()) {
        order = found.back();
        found.pop_back();
      }
      rule->order = order;
      rule->line = order < outline_.rules.size() ? outline_.rules[order].line : 0;
    }
    std::ranges::stable_sort(rules, {}, &ReportedRule::order);
  }

  void add_symbol(std::string_view tag, Symbol symbol) {
    ids_[tag] = grammar_.add_symbol(std::move(symbol));
    tags_.emplace_back(tag);
  }

  Symbol make_terminal(std::string_view tag) {
    Symbol symbol;
    const std::string_view declared = declared_name(tag);
    const std::string_view quoted = is_quoted(declared) ? declared : tag;
    if (!is_quoted(declared)) symbol.declared_name = declared;
    if (is_quoted(quoted)) symbol.literal = unescape_literal(quoted.substr(1, quoted.size() - 2));
    // Two tokens can have one text, as '+' and "+" do.
    for (const std::string& name :
         {literal_name(symbol.literal), symbol.declared_name, std::string(tag)}) {
      symbol.name = name;
      if (!name.empty() && (name == tag || !plain_tags_.contains(name)) &&
          names_.insert(name).second)
        break;
    }
    return symbol;
  }

  void add_terminals(pugi::xml_node list) {
    std::map<int, pugi::xml_node> in_order;
    for (const pugi::xml_node node : list.children("terminal")) {
      in_order[node.attribute("symbol-number").as_int()] = node;
      plain_tags_.insert(node.attribute("name").value());
    }
    plain_tags_.erase("error");
    for (const auto& [number, node] : in_order) {
      const std::string_view tag = node.attribute("name").value();
      if (switching_tokens_.contains(tag)) continue;
      if (number == 0) {
        ids_[tag] = end_of_input;
        tags_[end_of_input] = tag;
      } else {
        add_symbol(tag, tag == "error" ? Symbol{"error", SymbolKind::error} : make_terminal(tag));
      }
      grammar_.set_precedence(ids_.at(tag), precedence_of(node));
    }
  }

  void add_nonterminals(pugi::xml_node list, const std::vector<ReportedRule>& rules) {
    for (const pugi::xml_node node : list.children("nonterminal")) {
      const std::string_view tag = node.attribute("name").value();
      if (tag != "$accept" && !is_action(tag)) {
        add_symbol(tag, {std::string(tag), SymbolKind::nonterminal});
      }
    }
    for (const ReportedRule& rule : rules) {
      for (const std::string_view tag : rule.rhs) {
        if (!is_action(tag)) continue;
        add_symbol(tag, {.name = std::string(rule.lhs) + "_action",
                         .kind = SymbolKind::helper,
                         .owner = ids_.at(rule.lhs)});
      }
    }
  }

  // A mid-rule action's empty rule comes just before the rule that holds it, as in Bison.
  void add_rule(const ReportedRule& rule) {
    std::vector<SymbolId> rhs;
    for (const std::string_view tag : rule.rhs) {
      rhs.push_back(ids_.at(tag));
      if (is_action(tag)) grammar_.add_rule(rhs.back(), {}, rule.line);
    }
    const auto percent_prec = ids_.find(rule.percent_prec);
    grammar_.add_rule(ids_.at(rule.lhs), Expression::sequence_of(rhs), rule.line,
                      percent_prec == ids_.end() ? no_symbol : percent_prec->second);
  }

  const Outline& outline_;
  Grammar grammar_;
  std::vector<std::string> tags_{""};
  std::map<std::string_view, SymbolId> ids_;
  std::set<std::string> names_;
  std::set<std::string_view> plain_tags_;
  std::set<std::string_view> switching_tokens_;
  std::string_view start_;
};

}  // namespace

BisonReport::BisonReport(std::string xml)
    : xml_(std::move(xml)), document_(std::make_unique<pugi::xml_document>()) {
  // Nothing is normalised or validated: an alias may hold any bytes.
  const pugi::xml_parse_result result = document_->load_buffer_inplace(
      xml_.data(), xml_.size(), pugi::parse_escapes | pugi::parse_embed_pcdata,
      pugi::encoding_utf8);
  if (!result) {
    throw GrammarError(std::string("cannot read Bison's report: ") + result.description());
  }
}

BisonReport::~BisonReport() = default;

TaggedGrammar BisonReport::read_grammar(const Outline& outline) const {
  return GrammarReader(outline).read(document_->document_element().child("grammar"));
}

}  // namespace twinparse::workbench
