#include <array>
#include <utility>

#include "crosscheck/faulty/descent.h"

namespace twinparse::testing {
namespace {

class Calc final : public Descent {
 public:
  using Descent::Descent;

 private:
  Tree sentence() override { return exp(has(chain_anywhere)); }

  Tree exp(bool may_chain) {
    const Words comparisons{"<", ">", "<=", ">=", "==", "!="};
    Tree tree = chain(
        comparisons, [&] { return sum(); }, may_chain);
    if (has(chain_before_not_equal) && is_at({"!="})) tree = node({take(), tree, sum()});
    if (is_at(comparisons)) refuse();
    return tree;
  }

  Tree sum() {
    if (has(levels_swapped)) return chain({"*", "/"}, [&] { return product(); });
    return chain({"+", "-"}, [&, is_first = true]() mutable {
      return !std::exchange(is_first, false) && has(sums_to_the_right) ? sum() : product();
    });
  }

  Tree product() {
    if (has(levels_swapped)) return chain({"+", "-"}, [&] { return unary(); });
    return chain({"*", "/"}, [&] { return unary(); });
  }

  Tree unary() {
    std::vector<Tree> signs;
    while (is_at({"-"}) || (is_at({"+"}) && !has(no_plus_sign))) signs.push_back(take());
    Tree tree = has(sign_binds_before_power) ? primary() : power(primary());
    if (!has(signs_backwards)) std::ranges::reverse(signs);
    for (const Tree& sign : signs) tree = node({sign, tree});
    return has(sign_binds_before_power) ? power(tree) : tree;
  }

  Tree power(Tree base) {
    while (is_at({"^"})) {
      const bool is_bare =
          has(no_sign_in_exponent) || (has(powers_to_the_left) && peek(1) != "-" && peek(1) != "+");
      base = node({take(), base,
                   !is_bare                  ? unary()
                   : has(powers_to_the_left) ? primary()
                                             : power(primary())});
    }
    return base;
  }

  Tree primary() {
    if (is_at({"let"})) return let();
    if (accept("(")) {
      Tree inner = inner_exp(none);
      if (!has(unclosed_bracket) || !peek().empty()) require(")");
      return inner;
    }
    if (!starts_with_one_of("0123456789.")) return call(name());
    return has(call_of_a_number) ? call(take()) : take();
  }

  /// An expression inside a construct, where `chaining` lets comparisons chain.
  Tree inner_exp(Fault chaining) {
    let_is_first_ = is_at({"let"});
    return exp(has(chain_anywhere) || (chaining != none && has(chaining)));
  }

  Tree let() {
    if (has(no_let_as_operand) && !std::exchange(let_is_first_, false)) refuse();
    std::vector<Tree> parts{take(), name()};
    require("=");
    parts.push_back(inner_exp(none));
    require("in");
    parts.push_back(has(short_let_body) ? sum() : inner_exp(chain_in_let_body));
    return node(parts);
  }

  Tree call(Tree callee) {
    if (!accept("(")) return callee;
    std::vector<Tree> parts{"call", callee};
    if (has(no_arguments) && accept(")")) return node(parts);
    std::array<bool, 2> room_for_arguments{};
    do {
      if (has(trailing_comma) && parts.size() > 2 && is_at({")"})) break;
      parts.push_back(inner_exp(chain_in_arguments));
      if (has(crash_on_third_argument)) room_for_arguments.at(parts.size() - 3) = true;
    } while (accept(","));
    while (has(hang_on_unclosed_call) && is_at({""})) take();
    require(")");
    return node(parts);
  }

  Tree name() {
    if (!is_at_name({"let", "in"})) refuse();
    return take();
  }

  bool let_is_first_ = is_at({"let"});
};

}  // namespace

crosscheck::Verdict parse_calc(std::string_view text, Fault fault) {
  return Calc(text, fault).run();
}

}  // namespace twinparse::testing
