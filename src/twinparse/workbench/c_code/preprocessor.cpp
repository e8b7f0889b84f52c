#include "twinparse/workbench/c_code/preprocessor.h"

#include <algorithm>

#include "twinparse/workbench/model/literal.h"

namespace twinparse::workbench::c {
namespace {

constexpr std::size_t max_argument_depth = 100;

/// Among the pending tokens, a mark with the name of a macro stands where its expansion ends.
Token end_of(std::string_view macro) { return {TokenKind::mark, macro, {1, 0}}; }

bool is_end_of_macro(const Token& token) { return token.place.begin > token.place.end; }

std::string spelled(TokenSpan tokens) {
  std::string text;
  for (const Token& token : tokens) {
    if (!text.empty() && token.follows_blank) text += ' ';
    text += token.text;
  }
  return text;
}

}  // namespace

std::string_view file_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

void Preprocessor::offer(std::string_view path, Tokens tokens) {
  files_[file_name(path)] = std::move(tokens);
}

Tokens Preprocessor::expand(TokenSpan tokens) {
  Tokens out;
  run(tokens, out);
  return out;
}

void Preprocessor::run(TokenSpan tokens, Tokens& out) {
  const auto starts_directive = [](const Token& token) {
    return token.starts_line && token.is("#");
  };
  for (auto at = tokens.begin(); at != tokens.end();) {
    const bool is_directive = starts_directive(*at);
    const auto end = std::find_if(at + 1, tokens.end(), [&](const Token& token) {
      return is_directive ? token.starts_line : starts_directive(token);
    });
    work_ += static_cast<std::size_t>(end - at);
    if (work_ > max_tokens) throw TooLarge(at->place);
    if (is_directive) {
      if (end - at > 1) obey({at + 1, end}, out);
    } else if (is_active()) {
      replace_macros({at, end}, out);
    } else if (const Branch& branch = branches_.back(); !branch.assumed.empty()) {
      left_out_.push_back({branch.assumed, branch.place, {at, end}});
    }
    at = end;
  }
}

void Preprocessor::obey(TokenSpan line, Tokens& out) {
  const std::string_view directive = line[0].text;
  if (is_one_of(directive, "if ifdef ifndef elif else endif")) {
    branch(directive, line.subspan(1), line[0].place);
  } else if (!is_active() || line.size() < 2 || protected_.contains(line[1].text)) {
    return;
  } else if (directive == "define") {
    define(line.subspan(1));
  } else if (directive == "undef") {
    macros_.erase(line[1].text);
  } else if (directive == "include") {
    include(line.subspan(1), out);
  }
}

void Preprocessor::branch(std::string_view directive, TokenSpan rest, Span place) {
  if (directive.starts_with("if"))
    branches_.push_back({.is_decided = !is_active(), .place = place});
  if (branches_.empty()) return;
  if (directive == "endif") {
    branches_.pop_back();
    return;
  }
  Branch& branch = branches_.back();
  if (branch.is_decided || directive == "else") {
    branch.is_active = !branch.is_decided;
  } else if (directive.ends_with("def")) {
    const bool is_known = !rest.empty() && is_defined(rest[0].text);
    if (!is_known && !rest.empty()) branch.assumed = rest[0].text;
    branch.is_active = is_known == (directive == "ifdef");
  } else {
    branch.is_active = holds(rest, branch.assumed);
  }
  branch.is_decided |= branch.is_active;
}

bool Preprocessor::holds(TokenSpan condition, std::string_view& assumed) {
  Tokens tested;
  for (std::size_t i = 0; i < condition.size(); ++i) {
    tested.push_back(condition[i]);
    if (!condition[i].is("defined")) continue;
    const bool is_bracketed = i + 1 < condition.size() && condition[i + 1].is("(");
    const std::size_t name = std::min(i + (is_bracketed ? 2 : 1), condition.size() - 1);
    const bool is_known = is_defined(condition[name].text);
    if (!is_known) assumed = condition[name].text;
    tested.back() = {TokenKind::number, is_known ? "1" : "0"};
    i = name + (is_bracketed ? 1 : 0);
  }
  Tokens numbers;
  replace_macros(tested, numbers);
  for (Token& token : numbers) {
    if (!token.is_name()) continue;
    if (!is_one_of(token.text, "true false")) assumed = token.text;
    token = {TokenKind::number, token.is("true") ? "1" : "0"};
  }
  return constant_value(numbers, store_).value_or(0) != 0;
}

void Preprocessor::define(TokenSpan line) {
  if (line.size() == 2 && line[1].kind == TokenKind::number && unnumbered_.contains(line[0].text))
    return;
  Macro macro{.place = line[0].place};
  std::size_t at = 1;
  macro.has_parameters = line.size() > 1 && line[1].is("(") && !line[1].follows_blank;
  if (macro.has_parameters) {
    for (at = 2; at < line.size() && !line[at - 1].is(")"); ++at) {
      if (line[at].is_name()) macro.parameters.push_back(line[at].text);
      if (!line[at].is("...")) continue;
      macro.is_variadic = true;
      if (!line[at - 1].is_name()) macro.parameters.emplace_back("__VA_ARGS__");
    }
  }
  const TokenSpan body = line.subspan(at);
  macro.body.assign(body.begin(), body.end());
  macros_[line[0].text] = std::move(macro);
}

// A file that is not offered may hold the rows of a table, so there it leaves an unknown name.
void Preprocessor::include(TokenSpan line, Tokens& out) {
  const std::string path = spelled(line);
  const auto file = files_.find(file_name(std::string_view(path).substr(1, path.size() - 2)));
  if (file == files_.end()) {
    if (!out.empty() && is_one_of(out.back().text, "{ ,") && out.size() > 1 &&
        out[out.size() - 2].kind != TokenKind::string) {
      out.push_back({TokenKind::name, "__included", line[0].place});
      out.push_back({TokenKind::mark, out[out.size() - 3].is(")") ? ";" : ",", line[0].place});
    }
  } else if (!in_use_.contains(file->first)) {
    const auto use = in_use_.insert(file->first);
    run(file->second, out);
    in_use_.erase(use);
  }
}

void Preprocessor::replace_macros(TokenSpan tokens, Tokens& out) {
  Tokens pending(tokens.rbegin(), tokens.rend());
  while (!pending.empty()) {
    const Token token = pending.back();
    pending.pop_back();
    if (is_end_of_macro(token)) {
      in_use_.erase(in_use_.find(token.text));
      continue;
    }
    const auto found = token.is_name() ? macros_.find(token.text) : macros_.end();
    std::vector<Tokens> arguments;
    if (found == macros_.end() || in_use_.contains(token.text) ||
        !take_arguments(found->second, pending, arguments)) {
      out.push_back(token);
      continue;
    }
    if (++depth_ > max_argument_depth) throw TooLarge(token.place);
    Tokens body = substitute(found->second, arguments);
    --depth_;
    work_ += 1 + body.size();
    if (work_ > max_tokens) throw TooLarge(token.place);
    for (Token& made : body) made.place = token.place;
    in_use_.insert(token.text);
    pending.push_back(end_of(token.text));
    pending.insert(pending.end(), body.rbegin(), body.rend());
  }
}

bool Preprocessor::take_arguments(const Macro& macro, Tokens& pending,
                                  std::vector<Tokens>& arguments) {
  if (!macro.has_parameters) return true;
  const auto next = std::find_if_not(pending.rbegin(), pending.rend(), is_end_of_macro);
  if (next == pending.rend() || !next->is("(")) return false;
  arguments.emplace_back();
  for (int depth = 0; !pending.empty(); ++work_) {
    const Token token = pending.back();
    pending.pop_back();
    if (is_end_of_macro(token)) {
      in_use_.erase(in_use_.find(token.text));
      continue;
    }
    if (token.is("(") && depth++ == 0) continue;
    if (token.is(")") && --depth == 0) break;
    const bool takes_rest = macro.is_variadic && arguments.size() == macro.parameters.size();
    if (token.is(",") && depth == 1 && !takes_rest) {
      arguments.emplace_back();
    } else {
      arguments.back().push_back(token);
    }
  }
  arguments.resize(macro.parameters.size());
  return true;
}

Tokens Preprocessor::substitute(const Macro& macro, const std::vector<Tokens>& arguments) {
  const Tokens& body = macro.body;
  const auto argument_at = [&](std::size_t index) -> const Tokens* {
    if (index >= body.size()) return nullptr;
    const auto found = std::ranges::find(macro.parameters, body[index].text);
    if (found == macro.parameters.end()) return nullptr;
    return &arguments[static_cast<std::size_t>(found - macro.parameters.begin())];
  };
  Tokens result;
  bool left_is_empty = true;
  for (std::size_t i = 0; i < body.size(); ++i) {
    if (work_ + result.size() > max_tokens) throw TooLarge(macro.place);
    const bool is_pasted = body[i].is("##") && i + 1 < body.size();
    if (is_pasted) ++i;
    Tokens piece;
    if (const Tokens* quoted = body[i].is("#") ? argument_at(i + 1) : nullptr) {
      piece = {{TokenKind::string, store_.keep(quote_literal(spelled(*quoted)))}};
      work_ += piece[0].text.size();
      ++i;
    } else if (const Tokens* argument = argument_at(i); argument == nullptr) {
      piece = {body[i]};
    } else if (is_pasted || (i + 1 < body.size() && body[i + 1].is("##"))) {
      piece = *argument;
    } else {
      replace_macros(*argument, piece);
    }
    if (is_pasted && !left_is_empty) {
      paste(result, piece);
    } else {
      result.insert(result.end(), piece.begin(), piece.end());
      left_is_empty = piece.empty();
    }
  }
  return result;
}

void Preprocessor::paste(Tokens& left, TokenSpan right) {
  if (right.empty()) return;
  const std::string_view text = store_.keep(std::string(left.back().text).append(right[0].text));
  work_ += text.size();
  const Tokens made = scan(text);
  if (made.empty()) return;
  left.pop_back();
  left.insert(left.end(), made.begin(), made.end());
  left.insert(left.end(), right.begin() + 1, right.end());
}

}  // namespace twinparse::workbench::c
