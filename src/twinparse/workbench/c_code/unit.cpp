#include "twinparse/workbench/c_code/unit.h"

#include <algorithm>

namespace twinparse::workbench::c {
namespace {

/// Splits code into declarations and functions by its brackets, so that one which cannot be read
/// does not spoil the next.
class UnitReader {
 public:
  UnitReader(TokenSpan tokens, Store& store, Unit& unit)
      : tokens_(tokens), partners_(match_brackets(tokens)), store_(store), unit_(unit) {}

  void read() {
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      const Token& token = tokens_[at];
      if (token.is(";")) {
        read_declaration(tokens_.subspan(first_, at - first_));
        if (head_ != 0 && !tokens_[partners_[head_] + 1].is_name()) head_ = 0;
        start_after(at);
      } else if (token.is("}") || (token.is("{") && opens_namespace())) {
        unit_.has_namespaces |= tokens_[first_].is("namespace");
        head_ = 0;
        start_after(at);
      } else if (token.is("{") && is_body(at)) {
        read_function(at);
        at = partners_[at];
        head_ = 0;
        start_after(at);
      } else {
        note(at);
        at = std::max(at, partners_[at]);
      }
    }
  }

 private:
  void start_after(std::size_t at) {
    first_ = at + 1;
    has_value_ = false;
    has_initializers_ = false;
  }

  void note(std::size_t at) {
    has_value_ |= tokens_[at].is("=");
    has_initializers_ |= tokens_[at].is(":");
    if (tokens_[at].is("(") && partners_[at] > at && at > first_ && tokens_[at - 1].is_name() &&
        !has_initializers_ && !is_one_of(tokens_[at - 1].text, "__attribute__ noexcept throw")) {
      head_ = at;
      head_first_ = first_;
    }
  }

  [[nodiscard]] bool opens_namespace() const {
    return tokens_[first_].is("namespace") ||
           (tokens_[first_].is("extern") && tokens_[first_ + 1].kind == TokenKind::string);
  }

  /// In old C, declarations of the parameters stand between the head and the body.
  [[nodiscard]] bool is_body(std::size_t at) const {
    if (head_ == 0 || has_value_ || partners_[at] == at) return false;
    return head_ > first_ || at == first_;
  }

  void read_declaration(TokenSpan tokens) {
    const auto is_value = [](const Token& token) {
      return token.is("=") || token.kind == TokenKind::string;
    };
    const bool is_prototype =
        !tokens.empty() && tokens.back().is(")") && std::ranges::none_of(tokens, is_value);
    if (is_prototype) return;
    for (const Node* statement : parse_statements(tokens, store_).parts) {
      if (statement->kind != Kind::declaration) continue;
      for (const Node* declarator : statement->parts) {
        const Declared declared{statement->text, declarator};
        if (is_one_of("typedef", statement->text)) {
          store_.typedefs[declarator->text] =
              store_.keep(std::string(statement->text) + (declarator->stars > 0 ? "*" : ""));
        } else if (is_one_of("extern", statement->text)) {
          unit_.variables.try_emplace(declarator->text, declared);
        } else {
          define(declared);
        }
      }
    }
  }

  void define(const Declared& declared) {
    const std::string_view name = declared.declarator->text;
    Declared& known = unit_.variables[name];
    if (unit_.has_namespaces && known.declarator != nullptr && !is_one_of("extern", known.type))
      unit_.ambiguous_variables.insert(name);
    known = declared;
  }

  std::string_view result_type() {
    std::string type;
    for (std::size_t at = head_first_; at + 1 < head_; at = std::max(at, partners_[at]) + 1) {
      if (tokens_[at].is("<")) return {};
      type.append(tokens_[at].text) += ' ';
    }
    return store_.keep(std::move(type));
  }

  void read_function(std::size_t body) {
    const Token& name = tokens_[head_ - 1];
    Function function{name.text, name.place, head_ > 1 && tokens_[head_ - 2].is("::")};
    function.type = result_type();
    const std::size_t end = partners_[head_];
    for (std::size_t first = head_ + 1, at = first; at <= end;
         at = std::max(at, partners_[at]) + 1) {
      if (at < end && !tokens_[at].is(",")) continue;
      if (at > first && !(at == first + 1 && tokens_[first].is("void"))) {
        function.parameters.push_back(read_parameter(tokens_.subspan(first, at - first)));
      }
      first = at + 1;
    }
    function.body =
        &parse_statements(tokens_.subspan(body + 1, partners_[body] - body - 1), store_);
    unit_.functions.emplace(function.name, std::move(function));
  }

  Declared read_parameter(TokenSpan tokens) {
    const Node& block = parse_statements(tokens, store_);
    const Node& first = block.part(0);
    if (first.kind == Kind::declaration && !first.parts.empty())
      return {first.text, first.parts[0]};
    const auto is_star = [](const Token& token) { return token.is("*"); };
    if (first.kind != Kind::name)
      return {std::ranges::any_of(tokens, is_star) ? "*" : tokens.back().text};
    unit_.variables.erase(first.text);  // Old C declares it after the head.
    return {"auto ", store_.add(Kind::declarator, first.text, first.place, {nullptr})};
  }

  TokenSpan tokens_;
  std::vector<std::size_t> partners_;
  Store& store_;
  Unit& unit_;
  std::size_t first_ = 0;       ///< of the current declaration
  std::size_t head_ = 0;        ///< the `(` after what may be the name of a function
  std::size_t head_first_ = 0;  ///< of the declaration with that `(`
  bool has_value_ = false;
  bool has_initializers_ = false;
};

}  // namespace

void Unit::read(TokenSpan tokens, Store& store) { UnitReader(tokens, store, *this).read(); }

}  // namespace twinparse::workbench::c
