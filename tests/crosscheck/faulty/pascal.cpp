#include "crosscheck/faulty/descent.h"

namespace twinparse::testing {
namespace {

class Pascal final : public Descent {
 public:
  using Descent::Descent;

 private:
  Tree sentence() override {
    require("program");
    name();
    arguments([&] { return name(); }, false);
    require(";");
    Tree body = accept("var") ? variables_and_block() : statement();
    if (!has(optional_dot) || !peek().empty()) require(".");
    return body;
  }

  Tree variables_and_block() {
    do {
      do {
        name();
      } while (accept(",") && !(has(comma_after_variables) && is_at({":"})));
      require(":");
      name();
      require(";");
    } while (!has(one_variable_group) && (accept("var") || !is_at({"begin"})));
    return block();
  }

  Tree block() {
    std::vector<Tree> parts{"block"};
    require("begin");
    while (true) {
      const Tree& latest = parts.emplace_back(statement());
      if (accept(";")) {
        if (has(no_empty_statement) && is_at({"end"})) refuse();
      } else if (!has(optional_semicolon) || latest.empty() || is_at({"end"})) {
        break;
      }
    }
    require("end");
    return node(parts);
  }

  Tree statement() {
    if (is_at({"begin"})) return block();
    if (is_at({"read", "readln"})) return node({take(), arguments([&] { return name(); })});
    if (is_at({"write", "writeln"})) {
      return node({take(), arguments([&] { return starts_with_one_of("'") ? take() : exp(); })});
    }
    if (is_at({"if"})) return node({take(), exp(), after("then"), else_part()});
    if (is_at({"while"})) return node({take(), exp(has(chain_in_while)), after("do")});
    if (is_at({"for"})) return node({take(), assignment(), direction(), exp(), after("do")});
    return is_at_variable() ? assignment() : "";
  }

  Tree after(std::string_view keyword) {
    require(keyword);
    return statement();
  }

  Tree else_part() {
    if (has(semicolon_before_else) && peek(1) == "else") accept(";");
    return is_at({"else"}) ? after("else") : "";
  }

  Tree direction() {
    if (!is_at({"to"}) && (has(no_downto) || !is_at({"downto"}))) refuse();
    return take();
  }

  Tree assignment() {
    const Tree target = name();
    require(":=");
    return node({target, exp()});
  }

  template <class Item>
  Tree arguments(Item item, bool may_be_empty = true) {
    if (!accept("(") || (may_be_empty && accept(")"))) return "";
    Tree items = chain({","}, item);
    require(")");
    return items;
  }

  Tree exp(bool may_chain = false) {
    return chain(
        {"=", "<>", "<", ">", "<=", ">="}, [&] { return sum(); }, may_chain);
  }

  Tree sum() {
    return chain({"+", "-", "or", has(and_binds_as_or) ? "and" : "or"}, [&] { return product(); });
  }

  Tree product() {
    return chain({"*", "div", "mod", has(and_binds_as_or) ? "*" : "and"}, [&] { return factor(); });
  }

  Tree factor() {
    if (is_at({"not"}) && has(not_takes_a_comparison) && peek(2) == "<") {
      return node({take(), chain(
                               {"<"}, [&] { return factor(); }, false)});
    }
    if (is_at({"-", "+", "not"})) return node({take(), factor()});
    if (accept("(")) {
      Tree inner = exp();
      require(")");
      return inner;
    }
    const bool is_literal = is_at({"true", "false"}) || starts_with_one_of("0123456789") ||
                            (has(string_as_operand) && starts_with_one_of("'"));
    return is_literal ? take() : name();
  }

  bool is_at_variable() const {
    return is_at_name({"program", "var",  "begin", "end",   "read", "readln", "write", "writeln",
                       "if",      "then", "else",  "while", "do",   "for",    "to",    "downto",
                       "or",      "div",  "mod",   "and",   "not",  "true",   "false"});
  }

  Tree name() {
    if (!is_at_variable()) refuse();
    return take();
  }
};

}  // namespace

crosscheck::Verdict parse_pascal(std::string_view text, Fault fault) {
  return Pascal(text, fault).run();
}

}  // namespace twinparse::testing
