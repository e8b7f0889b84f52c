#include "playground/answers/answer.h"

#include <algorithm>
#include <array>
#include <new>
#include <stdexcept>

#include "playground/answers/topics.h"
#include "twinparse/support/utf8.h"

namespace twinparse::playground {
namespace {

struct Topic {
  std::string_view name;
  void (*write)(Desk& desk, JsonWriter& json);
};

constexpr std::array topics{
    Topic{"check", write_check},          Topic{"diagrams", write_diagrams},
    Topic{"rewrite", write_rewrite},      Topic{"spelling", write_spelling},
    Topic{"trees", write_trees},          Topic{"steps", write_steps},
    Topic{"table", write_table},          Topic{"automaton", write_automaton},
    Topic{"descent", write_descent_code}, Topic{"sample", write_sample},
};

std::string result_of(std::string_view topic, Desk& desk) {
  const auto* const found = std::ranges::find(topics, topic, &Topic::name);
  if (found == topics.end()) throw std::invalid_argument("there is no topic " + utf8::quote(topic));
  return printed([&](Output& out) {
    JsonWriter json(out);
    json.object([&] { found->write(desk, json); });
  });
}

void write_problem(JsonWriter& json, const Problem& problem) {
  json.member("editor", problem.editor).member("severity", name_of(problem.severity));
  json.member("message", problem.message);
  if (problem.span) json.member("span", *problem.span);
}

}  // namespace

std::string answer(std::string_view topic, std::string_view question_json) {
  std::string result = "null";
  std::vector<Problem> problems;
  try {
    const Question question = read_question(question_json);
    Desk desk(question);
    try {
      result = result_of(topic, desk);
    } catch (const Unanswerable&) {
      // The desk has the reason.
    }
    problems = desk.problems();
  } catch (const std::bad_alloc&) {
    problems = {{.message = "this passes the limit of memory for one answer"}};
  } catch (const std::exception& error) {
    problems = {{.message = error.what()}};
  }
  return printed([&](Output& out) {
    print_json_line(out, [&](JsonWriter& json) {
      json.key("result").raw() << result;
      json.key("problems").objects(problems, [&](const Problem& each) {
        write_problem(json, each);
      });
    });
  });
}

}  // namespace twinparse::playground
