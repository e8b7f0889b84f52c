#include <fmt/core.h>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/scanning/actions/lowering.h"

namespace twinparse::workbench::effects {
namespace {

constexpr std::string_view exits_program =
    "exit _exit _Exit quick_exit abort terminate longjmp siglongjmp YY_FATAL_ERROR yy_fatal_error "
    "LexerError unreachable __builtin_unreachable __builtin_trap die panic";
constexpr std::string_view switches_buffer =
    "yy_switch_to_buffer yypush_buffer_state yyrestart yy_scan_string yy_scan_bytes yy_scan_buffer "
    "switch_streams";
constexpr std::string_view writes_text = "sprintf snprintf strlwr strupr strtok strsep memset";
constexpr std::string_view may_write_text = "scanf lower upper case cpy cat";

bool reports_error(std::string_view name) {
  return utf8::ascii_lower_case(name).ends_with("error") &&
         !mentions(name, "strerror ferror clear reset");
}

/// By its name, a function from elsewhere that does not return.
bool is_fatal(std::string_view name, const std::vector<Value>& arguments) {
  if (c::is_one_of(name, "ereport elog")) {
    return !arguments.empty() && c::is_one_of(arguments[0].path, "ERROR FATAL PANIC");
  }
  if (name == "assert")
    return !arguments.empty() && arguments[0].is_known() && arguments[0].expr.is(0);
  if (name == "err" || name == "errx")
    return !arguments.empty() && arguments[0].sort == Sort::number;
  return c::is_one_of(name, exits_program) ||
         (mentions(name, "fatal") && !mentions(name, "nonfatal non_fatal is_ isfatal set"));
}

/// `xstrdup` is `strdup`, and `stricmp` is `strcasecmp`.
std::string_view library_name(std::string_view name) {
  if (name.ends_with("strcasecmp") || c::is_one_of(name, "stricmp _stricmp strcmpi"))
    return "strcasecmp";
  if (name.ends_with("strncasecmp") || c::is_one_of(name, "strnicmp _strnicmp"))
    return "strncasecmp";
  if (name.find("strdup") != std::string_view::npos) return "strdup";
  if (name.ends_with("strndup")) return "strndup";
  return name == "memcmp" ? "strncmp" : name == "index" ? "strchr" : name;
}

bool changes(const c::Node& body, std::string_view name) {
  bool found = false;
  c::for_each_node(body, [&](const c::Node& node) {
    const bool takes_address = node.kind == c::Kind::prefix && node.text == "&";
    const c::Node* const target = takes_address ? node.parts[0] : changed_by(node);
    found |= target != nullptr && target->kind == c::Kind::name && target->text == name;
  });
  return found;
}

}  // namespace

Value Lowerer::call_value(const Node& node, bool is_returned) {
  const Node& callee = node.part(0);
  const bool is_statement = &node == statement_;
  const bool is_method = callee.kind == c::Kind::member;
  const bool is_named = callee.kind == c::Kind::name;
  const std::string_view name = is_named || is_method ? c::last_name(callee.text) : "";
  if (name == "transform" && case_transform(node)) return {};
  Value object = is_named ? Value() : value(is_method ? callee.part(0) : callee);
  Values arguments;
  for (const Node* argument : Nodes(node.parts).subspan(1)) arguments.push_back(value(*argument));
  if (object.is_string) return string_method(object, name, arguments);
  if (is_named || object.path == "this") {
    if (name == "yylex" || name == in_.file.prefix + "lex") {
      call_yylex(is_returned);
      return {};
    }
    if (auto result = flex_call(name, arguments)) return std::move(*result);
  }
  if (reports_error(name) || is_fatal(name, arguments)) {
    for (const Value& argument : arguments) {
      if (argument.expr.op != Op::literal) continue;
      const std::string& message = program_.literals[argument.expr.id()];
      if (message.find('%') == std::string::npos) complaint_ = trim(message);
    }
  }
  if (reports_error(name) && is_statement)
    emit(Do::complain, doubt("the scanner reports an error here, and goes on"));
  if (const c::Function* function = find_function(callee, arguments)) {
    return inline_call(*function, arguments, is_returned);
  }
  if (is_named && in_.codes.code_of(name)) return this->name(name);
  if (is_named) {
    if (auto result = library_call(name, arguments)) return std::move(*result);
  }
  if (is_fatal(name, arguments) && (is_named || (is_statement && mentions(name, "fatal"))))
    fail(fmt::format("it calls {}", name));
  if (is_returned && (frame_->returns_token || frame_->names_terminals)) {
    if (name.starts_with("make_") && callee.text != name) return {.path = std::string(name)};
    if (auto token = wrapped_token(node, arguments)) return std::move(*token);
  }
  if (name == "symbol_type" && !arguments.empty()) return arguments[0];
  if (is_named && (clears(node, name, arguments) || swaps(name, arguments))) return {};
  spoil_arguments(node, name, arguments);
  note_written_text(name, arguments, is_statement);
  if (is_statement) note_passed_terminal(name, arguments);
  if (!is_named) arguments.insert(arguments.begin(), std::move(object));
  return unknown_call(arguments);
}

std::optional<Value> Lowerer::flex_call(std::string_view name, Values& arguments) {
  if (name == "YYText" || name.ends_with("yyget_text")) return built_in("yytext");
  if (name == "YYLeng" || name.ends_with("yyget_leng")) return built_in("yyleng");
  if (name.ends_with("yyget_extra")) return named_variable("yyextra");
  if (name == "yy_top_state") return Value::of({Op::top});
  if (name == "YY_AT_BOL") return Value::of({Op::at_line_start});
  if (name == "input" || name == "yyinput") {
    const Id byte = add_variable("next");
    emit(Do::input, byte);
    return Value::of({Op::variable, byte});
  }
  if (name == "yyless") {
    flex_effect(Do::less, arguments, name);
  } else if (name == "unput" || name == "yyunput") {
    flex_effect(Do::unput, arguments, name);
  } else if (name == "yy_push_state") {
    flex_effect(Do::push, arguments, name);
  } else if (name == "yy_set_bol") {
    flex_effect(Do::set_line_start, arguments, name);
  } else if (name == "yy_pop_state" || name == "yymore") {
    emit(name == "yymore" ? Do::more : Do::pop);
  } else if (name == "yypop_buffer_state") {
    has_popped_buffer_ = true;
  } else if (name == "yyterminate") {
    emit(Do::return_, none, {number(0)});
  } else if (name.ends_with("yyset_extra") && !arguments.empty()) {
    assign(named_variable("yyextra").location, arguments[0]);
  } else if (c::is_one_of(name, switches_buffer)) {
    const bool at_end = rule_ != nullptr && rule_->is_end_of_file;
    emit(Do::include,
         at_end ? none
                : doubt("the scanner turns to another file or text here, which is not followed"));
  } else {
    return std::nullopt;
  }
  return Value();
}

/// `return yylex();` goes on to the next match. Any other call takes tokens for itself.
void Lowerer::call_yylex(bool is_returned) {
  if (!is_returned || !frame_->returns_token) {
    emit(Do::doubt, doubt("this call of yylex is not followed; the action is taken to end here"));
  }
  leave(frames_.empty() ? frame_->end : frames_.front()->end);
}

void Lowerer::flex_effect(Do kind, const Values& arguments, std::string_view name) {
  if (!arguments.empty() && arguments[0].sort == Sort::number)
    return emit(kind, none, {arguments[0].expr});
  const bool is_condition = kind == Do::begin || kind == Do::push;
  emit(Do::doubt,
       doubt(fmt::format("the argument of {} is unknown; {}", name,
                         is_condition ? "it is taken to be INITIAL" : "the call is passed over")));
  if (is_condition) emit(kind, none, {Expr{Op::condition, 0}});
}

std::optional<Value> Lowerer::library_call(std::string_view name, const Values& arguments) {
  const bool has_text = !arguments.empty() && arguments[0].sort == Sort::text;
  if (c::is_one_of(name, "string string_view") && has_text) {
    Value made = arguments.size() == 1 || arguments[1].expr.op == Op::length
                     ? Value::of(Sort::text, arguments[0].expr)
                     : library_call("strndup", arguments).value_or(Value());
    made.is_string = made.is_known();
    return made;
  }
  if (arguments.size() == 1 && arguments[0].sort == Sort::row &&
      mentions(name, "size len count elem")) {
    return Value::of(number(tables_[arguments[0].table].rows));
  }
  if (has_text && copy_call(name, arguments)) return arguments[0];
  const auto function = std::ranges::find(library, library_name(name), &LibraryFunction::name);
  if (function == library.end() || function->parameters.size() != arguments.size())
    return std::nullopt;
  std::vector<Expr> operands;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i].sort != (function->parameters[i] == 't' ? Sort::text : Sort::number))
      return std::nullopt;
    operands.push_back(arguments[i].expr);
  }
  const auto called = static_cast<Library>(function - library.begin());
  if (function->gives_text) return Value::of(Sort::text, call(called, std::move(operands)));
  const bool gives_size = called >= Library::strlen && called <= Library::strcspn;
  return Value::of(call(called, std::move(operands)),
                   gives_size ? Rank::unsigned_long : Rank::int_);
}

bool Lowerer::copy_call(std::string_view name, const Values& arguments) {
  const bool is_whole = c::is_one_of(name, "strcpy strcat") && arguments.size() == 2;
  const bool is_counted = c::is_one_of(name, "strncpy memcpy memmove") && arguments.size() == 3 &&
                          arguments[2].sort == Sort::number;
  if ((!is_whole && !is_counted) || arguments[1].sort != Sort::text) return false;
  Expr to = arguments[0].expr;
  if (name == "strcat") to = binary(c::Operator::add, to, call(Library::strlen, {to}));
  const Expr& from = arguments[1].expr;
  emit(Do::copy, none,
       {to, from,
        is_whole ? binary(c::Operator::add, call(Library::strlen, {from}), number(1))
                 : arguments[2].expr});
  return true;
}

/// `std::transform(s.begin(), s.end(), s.begin(), ::tolower)`.
bool Lowerer::case_transform(const Node& call) {
  if (call.parts.size() != 5 || !c::is_one_of(c::last_name(call.part(4).text), "tolower toupper"))
    return false;
  const auto begun = [&](std::size_t index) {
    const Node& argument = call.part(index);
    const bool is_begin = argument.kind == c::Kind::call &&
                          argument.part(0).kind == c::Kind::member && argument.text == "begin";
    return is_begin ? constant(argument.part(0).parts[0]) : Value();
  };
  const Value text = begun(1);
  if (!text.is_string || text.expr.op != Op::variable || begun(3).expr != text.expr ||
      flow_.changes.contains(text.expr.id()))
    return false;
  const Location cursor{Location::Kind::variable, add_variable("at", Type::text)};
  assign(cursor, Value::of(Sort::text, text.expr));
  loop([&](Id label) {
    const Value byte = pointee(load(cursor));
    branch(
        negation(byte.expr), [&] { leave(label); }, [] {});
    assign(byte.location, *library_call(c::last_name(call.part(4).text), {byte}));
    assign(cursor, combine(c::Operator::add, load(cursor), Value::of(number(1))));
  });
  return true;
}

Value Lowerer::string_method(const Value& object, std::string_view name, const Values& arguments) {
  const Value text = Value::of(Sort::text, object.expr);
  const Expr length = call(Library::strlen, {object.expr});
  if (c::is_one_of(name, "c_str data")) return text;
  if (c::is_one_of(name, "size length")) return Value::of(length, Rank::unsigned_long);
  if (name == "empty") return Value::of(negation(pointee(text).expr));
  if (name == "front") return pointee(text);
  if (name == "back")
    return pointee(combine(c::Operator::add, text,
                           Value::of(binary(c::Operator::subtract, length, number(1)))));
  if (name == "compare" && arguments.size() == 1 && arguments[0].sort == Sort::text) {
    return Value::of(call(Library::strcmp, {object.expr, arguments[0].expr}));
  }
  const Value unknown{.word = Expr{Op::text, text_region_}};
  if (name == "clear") {
    assign(object.location, Value::of(Sort::text, literal("")));
  } else if (name == "assign") {
    assign(object.location, library_call("string", arguments).value_or(unknown));
  } else if (!mentions(name, "find substr _with compare contains") && name != "at") {
    assign(object.location, unknown);
  }
  return unknown;
}

/// It may change what it is given a pointer to. Its result remembers the text and the table.
Value Lowerer::unknown_call(const Values& arguments) {
  Value result;
  has_unknown_call_ = true;
  for (const Value& argument : arguments) {
    if (!result.word && argument.sort == Sort::text) {
      const bool is_stable = !argument.expr.holds(Op::variable) && !argument.expr.holds(Op::buffer);
      result.word = is_stable ? argument.expr : Expr{Op::text, text_region_};
    }
    if (!result.word) result.word = argument.word;
    if (result.search == none) result.search = argument.search;
    const std::string& owner = argument.sort == Sort::row ? tables_[argument.table].name
                               : argument.owner.empty()   ? argument.path
                                                          : argument.owner;
    const std::string_view bare = std::string_view(owner).substr(0, owner.find('@'));
    if (std::ranges::count(in_.keyword_rows, bare, &KeywordRow::owner) > 0) result.owner = bare;
  }
  if (result.search == none && (result.word || !result.owner.empty()))
    result.search = next_search_++;
  for (const Value& argument : arguments) {
    if (argument.target.kind == Location::Kind::variable) assign(argument.target, result);
    const Location& location = argument.location;
    const bool is_fresh =
        location.kind == Location::Kind::variable && details_[location.variable].is_fresh;
    if (is_fresh) assign(location, result);
  }
  return result;
}

/// A name that only suggests writing counts if the call is a whole statement.
void Lowerer::note_written_text(std::string_view name, const Values& arguments, bool is_statement) {
  if (arguments.empty()) return;
  if (!mentions(name, writes_text) && !(is_statement && mentions(name, may_write_text))) return;
  const Value text = name == "strsep" ? pointee(arguments[0]) : arguments[0];
  if (text.sort != Sort::text) return;
  emit(Do::spoil, doubt(fmt::format("what {} writes into the text is unknown", name)), {text.expr});
}

/// An unknown call that is a whole statement may hide a `return`.
void Lowerer::note_passed_terminal(std::string_view name, const Values& arguments) {
  if (passed_terminal_ || mentions(name, "print debug trace log")) return;
  for (const Value& argument : arguments) {
    const bool is_macro =
        std::ranges::none_of(name, ascii::is_lower) && mentions(name, "ret tok emit");
    const bool is_byte = argument.expr.op == Op::byte || argument.expr.op == Op::character;
    if (argument.sort != Sort::number ||
        !(argument.expr.op == Op::terminal || (is_macro && is_byte)))
      continue;
    passed_terminal_ = {
        argument.expr,
        doubt(
            fmt::format("{} is unknown; it is taken to return the token that it is given", name))};
    return;
  }
}

/// How well an overload suits the arguments, to judge by which are texts and which are numbers.
std::size_t Lowerer::fit(const c::Function& function, const Values& arguments) const {
  const std::size_t count = std::min(function.parameters.size(), arguments.size());
  std::size_t score = function.parameters.size() == arguments.size() ? 1 : 0;
  if (count < arguments.size()) return 0;
  for (std::size_t i = 0; i < function.parameters.size(); ++i) {
    const Node* const declarator = function.parameters[i].declarator;
    if (i >= count && (declarator == nullptr || declarator->parts[0] == nullptr)) return 0;
    if (i >= count) continue;
    const std::string type = resolved(function.parameters[i].type);
    const bool is_string = mentions(type, "string");
    const bool takes_text =
        is_string || mentions(type, "*") ||
        (declarator != nullptr && (declarator->stars > 0 || declarator->parts.size() > 1));
    if (arguments[i].sort != (takes_text ? Sort::text : Sort::number)) continue;
    score += arguments[i].is_string == is_string ? 4 : 2;
  }
  return score + 1;
}

const c::Function* Lowerer::find_function(const Node& callee, const Values& arguments) {
  if (callee.kind != c::Kind::name && callee.kind != c::Kind::member) return nullptr;
  const std::string_view name = c::last_name(callee.text);
  if (name != callee.text && (callee.text.starts_with("std::") || name.starts_with("make_")))
    return nullptr;
  const c::Function* best = nullptr;
  std::size_t best_fit = 0;
  bool is_tied = false;
  const auto [first, end] = in_.code.unit.functions.equal_range(name);
  for (auto entry = first; entry != end; ++entry) {
    const c::Function& function = entry->second;
    if (callee.kind == c::Kind::member && !function.is_qualified) continue;
    const std::size_t own_fit = fit(function, arguments);
    if (best != nullptr && own_fit < best_fit) continue;
    is_tied = best != nullptr && own_fit == best_fit;
    best = &function;
    best_fit = own_fit;
  }
  if (is_tied) {
    emit(Do::doubt,
         doubt(fmt::format("several functions {} may be meant; the last is taken", name)));
  }
  return best;
}

Value Lowerer::inline_call(const c::Function& function, const Values& arguments, bool is_returned) {
  const auto is_inside = [&](const Frame* frame) { return frame->function == &function; };
  if (is_inside(frame_) || std::ranges::any_of(frames_, is_inside)) {
    const std::set<std::string_view> names = in_.code.names_reached({function.body});
    if (std::ranges::any_of(names, [](auto name) { return c::is_one_of(name, effect_words); })) {
      emit(Do::doubt,
           doubt(fmt::format("{} calls itself here, which is not followed", function.name)));
    }
    return {};
  }
  Frame frame{&function, is_returned && frame_->returns_token};
  frame.guess_depth = guess_depth_;
  frame.result = add_variable(function.name);
  if (function.type.find('*') == std::string_view::npos)
    type_number(frame.result, resolved(function.type));
  frame.scopes.emplace_back();
  c::for_each_node(*function.body, [&](const Node& node) {
    frame.names_terminals |= node.kind == c::Kind::name && in_.codes.code_of(node.text).has_value();
    ++work_;
  });
  frames_.push_back(std::exchange(frame_, &frame));
  bind_parameters(function, arguments);
  block([&](Id label) {
    frame.end = label;
    statements(function.body->parts);
  });
  frame_ = frames_.back();
  frames_.pop_back();
  if (frame.returns_token || (frame.is_guessed && !frame.names_terminals))
    return unknown_call(arguments);
  Value result = load(frame.result);
  result.location = {};
  return result;
}

/// A parameter that never changes stands for its argument, if that never changes either.
void Lowerer::bind_parameters(const c::Function& function, const Values& arguments) {
  for (std::size_t i = 0; i < function.parameters.size(); ++i) {
    const c::Declared& parameter = function.parameters[i];
    if (parameter.declarator == nullptr) continue;
    const Node& declarator = *parameter.declarator;
    Value argument = text_as(resolved(parameter.type),
                             i < arguments.size() ? arguments[i] : constant(declarator.parts[0]));
    const Op op = argument.expr.op;
    const bool is_fixed = !argument.is_known() || op == Op::text || op == Op::literal ||
                          op == Op::buffer || argument.expr.is_constant();
    Binding binding;
    if (is_fixed && !declarator.is_reference && !changes(*function.body, declarator.text)) {
      argument.location = {};
      argument.is_string = argument.sort == Sort::text && mentions(parameter.type, "string");
      binding.value = declarator.stars > 0 ? argument : cast(parameter.type, argument);
    } else if (declarator.parts.size() > 1) {  // `char text[]`
      binding.value = saved(argument);
    } else {
      binding = declare_local(parameter, argument);
    }
    frame_->scopes.back()[declarator.text] = std::move(binding);
  }
}

}  // namespace twinparse::workbench::effects
