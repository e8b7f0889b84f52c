#pragma once

#include <concepts>
#include <cstddef>
#include <ranges>
#include <string_view>
#include <utility>

#include "twinparse/print/output.h"
#include "twinparse/syntax/span.h"

namespace twinparse {

/// Writes text in quotes. A byte that is not part of valid UTF-8 becomes U+FFFD.
void write_json_string(Output& out, std::string_view text);

/// Streams JSON without blanks, and places the commas.
///
///     json.object([&] { json.member("ok", true).key("notes").list(notes, write_note); });
class JsonWriter {
 public:
  explicit JsonWriter(Output& out) : out_(out) {}

  /// Starts a member. The next value, object or list is its own.
  JsonWriter& key(std::string_view name);

  /// Writes a text, Boolean, number, `nullptr`, span, or a range of these.
  template <class Value>
  void value(const Value& item) {
    if constexpr (std::same_as<Value, std::nullptr_t>) {
      raw() << "null";
    } else if constexpr (std::convertible_to<Value, std::string_view>) {
      write_json_string(raw(), item);
    } else if constexpr (std::same_as<Value, bool>) {
      raw() << (item ? "true" : "false");
    } else if constexpr (std::same_as<Value, Span>) {
      raw() << '[' << item.begin << ',' << item.end << ']';
    } else if constexpr (std::ranges::range<Value>) {
      list(item, [this](const auto& each) { this->value(each); });
    } else {
      raw() << item;
    }
  }

  template <class Value>
  JsonWriter& member(std::string_view name, const Value& item) {
    key(name).value(item);
    return *this;
  }

  template <class WriteMembers>
  void object(WriteMembers write_members) {
    open('{');
    write_members();
    close('}');
  }

  template <class WriteItems>
  void list(WriteItems write_items) {
    open('[');
    write_items();
    close(']');
  }

  template <class Items, class WriteItem>
  void list(const Items& items, WriteItem write_item) {
    list([&] {
      for (const auto& item : items) write_item(item);
    });
  }

  /// A list with one object for each item.
  template <class Items, class WriteMembers>
  void objects(const Items& items, WriteMembers write_members) {
    list(items, [&](const auto& item) { object([&] { write_members(item); }); });
  }

  /// Where another printer may write one whole value.
  Output& raw() { return std::exchange(needs_comma_, true) ? out_ << ',' : out_; }

  /// Where another printer may write further members, each after a comma.
  Output& rest() { return out_; }

 private:
  void open(char bracket);
  void close(char bracket);

  Output& out_;
  bool needs_comma_ = false;
};

/// One object on a line of its own. `write_members` gets the writer.
template <class WriteMembers>
void print_json_line(Output& out, WriteMembers write_members) {
  JsonWriter json(out);
  json.object([&] { write_members(json); });
  out << '\n';
}

}  // namespace twinparse
