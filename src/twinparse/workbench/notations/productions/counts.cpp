#include "twinparse/workbench/notations/productions/counts.h"

#include <fmt/core.h>

#include <algorithm>

namespace twinparse::workbench::ebnf {
namespace {

/// The longest chain of nested options.
constexpr std::uint32_t block = 48;

std::size_t size_of(const Expression& expression) {
  std::size_t size = 1;
  for (const Expression& item : expression.items) size += size_of(item);
  return size;
}

std::size_t depth_of(const Expression& expression) {
  std::size_t depth = 0;
  for (const Expression& item : expression.items) depth = std::max(depth, depth_of(item));
  return depth + 1;
}

Expression followed_by(std::vector<Expression> row, Expression last) {
  row.push_back(std::move(last));
  return Expression::sequence(std::move(row));
}

/// `item`, up to `most` times. Nested options would be too deep for a large count, so that is
/// either less than a block, or a whole block and then the rest.
Expression up_to(const Expression& item, std::uint32_t most) {
  if (most == 0) return {};
  if (most <= block)
    return Expression::wrap(Expression::Kind::optional, followed_by({item}, up_to(item, most - 1)));
  Expression choice = Expression::choice({up_to(item, block - 1)});
  choice.items.push_back(
      followed_by(std::vector<Expression>(block, item), up_to(item, most - block)));
  return choice;
}

}  // namespace

Expression CountSpeller::spell_out(const Element& repetition, Expression item) {
  const std::uint32_t least = repetition.least;
  const bool is_open = repetition.most == unbounded;
  const auto loop = least == 0 ? Expression::Kind::repetition : Expression::Kind::one_or_more;
  if (is_open && least <= 1) return Expression::wrap(loop, std::move(item));
  if (least == 0 && repetition.most == 1)
    return Expression::wrap(Expression::Kind::optional, std::move(item));
  size_ += size_of(item) * (is_open ? least : repetition.most);
  if (size_ > max_counted_symbols || depth_of(item) > max_expression_depth) {
    pass_limit(source_, repetition.span,
               fmt::format("spelt out, the counts pass the limit of {} symbols or {} levels",
                           max_counted_symbols, max_expression_depth));
  }
  if (is_open)
    return followed_by(std::vector<Expression>(least - 1, item), Expression::wrap(loop, item));
  return followed_by(std::vector<Expression>(least, item), up_to(item, repetition.most - least));
}

}  // namespace twinparse::workbench::ebnf
