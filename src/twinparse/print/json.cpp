#include "twinparse/print/json.h"

#include "twinparse/print/tree_printers.h"
#include "twinparse/print/walk.h"
#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

void write_ascii(Output& out, char character) {
  constexpr std::string_view digits = "0123456789abcdef";
  if (character == '"' || character == '\\') {
    out << '\\' << character;
  } else if (character == '\n') {
    out << "\\n";
  } else if (character < ' ') {
    out << "\\u00" << digits[character / 16] << digits[character % 16];
  } else {
    out << character;
  }
}

}  // namespace

void write_json_string(Output& out, std::string_view text) {
  out << '"';
  for (std::size_t at = 0; at < text.size();) {
    if ((text[at] & 0x80) == 0) {
      write_ascii(out, text[at++]);
      continue;
    }
    const std::size_t length = utf8::valid_length(text.substr(at));
    out << (length == 0 ? "\\ufffd" : text.substr(at, length));
    at += std::max<std::size_t>(length, 1);
  }
  out << '"';
}

JsonWriter& JsonWriter::key(std::string_view name) {
  write_json_string(raw(), name);
  out_ << ':';
  needs_comma_ = false;
  return *this;
}

void JsonWriter::open(char bracket) {
  raw() << bracket;
  needs_comma_ = false;
}

void JsonWriter::close(char bracket) {
  out_ << bracket;
  needs_comma_ = true;
}

// A tree may be too deep to recurse on and has millions of keys, so it is written directly.
void print_json(Output& out, NodeView root, Labels labels) {
  bool follows_sibling = false;
  const auto enter = [&](NodeView node) {
    const KindLabel& label = label_of(node, labels);
    if (std::exchange(follows_sibling, false)) out << ',';
    write_json_string(out << R"({"kind":)", label.name);
    out << R"(,"span":[)" << node.span().begin << ',' << node.span().end << ']';
    if (label.is_leaf) {
      write_json_string(out << R"(,"text":)", node.text());
    } else {
      out << R"(,"children":[)";
    }
  };
  walk(root, enter, [&](NodeView node) {
    if (!label_of(node, labels).is_leaf) out << ']';
    out << '}';
    follows_sibling = true;
  });
}

}  // namespace twinparse
