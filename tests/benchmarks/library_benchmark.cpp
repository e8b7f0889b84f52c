// library_benchmark [GOOGLE-BENCHMARK-OPTION...] FILE... times each step on each file.

#include <benchmark/benchmark.h>

#include <cstdio>
#include <deque>
#include <exception>
#include <stdexcept>

#include "twinparse/languages/compare.h"
#include "twinparse/print/tree_printers.h"

namespace twinparse {
namespace {

/// A file, and the benchmarks that refer to it.
class Subject {
 public:
  explicit Subject(const std::string& path)
      : language_(language_of(path)),
        source_(read_source(path)),
        parsed_(parse(language_, source_)) {
    if (!parsed_.ok()) throw std::runtime_error(path + ": " + parsed_.errors.front().message);
    for (const Engine engine : language_.engines()) add_engine(engine);
    const NodeView root = parsed_.tree.root(source_.text());
    add_printer("sexp", [root](Output& out) { print_sexp(out, root); });
    add_printer("json", [root](Output& out) { print_json(out, root); });
    add_printer("source",
                [root, this](Output& out) { print_source(out, root, language_.notation); });
    add("compare", [this] { benchmark::DoNotOptimize(compare(language_, source_).agrees()); });
  }
  Subject(const Subject&) = delete;
  Subject& operator=(const Subject&) = delete;

 private:
  static const Language& language_of(const std::string& path) {
    const Language* const language = language_of_path(path);
    if (language == nullptr) throw std::runtime_error(path + ": no language has this extension");
    return *language;
  }

  void add_engine(Engine engine) {
    const std::shared_ptr<Parser> parser = language_.make_parser(engine);
    const std::string name(name_of(engine));
    if (engine != Engine::combinator) {  // The combinators have no scanner of their own.
      add("scan, " + name, [this, parser] { parser->scan(source_, [](Lexeme) { return true; }); });
    }
    add("parse, " + name, [this, parser] {
      ParseResult result;  // A new one, so that its page faults count.
      parser->parse(source_, result);
    });
  }

  void add_printer(const std::string& format, const std::function<void(Output&)>& print) {
    add("print, " + format, [print] {
      Output out([](std::string_view text) { benchmark::DoNotOptimize(text); });
      print(out);
      out.flush();
    });
  }

  void add(const std::string& step, const std::function<void()>& work) {
    const std::string name = source_.name().substr(source_.name().rfind('/') + 1) + "/" + step;
    const auto bytes = static_cast<std::int64_t>(source_.text().size());
    const auto measure = [work, bytes](benchmark::State& state) {
      for ([[maybe_unused]] const auto round : state) work();
      state.SetBytesProcessed(state.iterations() * bytes);
    };
    // A parser may work on a thread with a deeper stack.
    benchmark::RegisterBenchmark(name.c_str(), measure)
        ->MeasureProcessCPUTime()
        ->Unit(benchmark::kMillisecond);
  }

  const Language& language_;
  Source source_;
  ParseResult parsed_;
};

}  // namespace
}  // namespace twinparse

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  try {
    std::deque<twinparse::Subject> subjects;
    for (int i = 1; i < argc; ++i) subjects.emplace_back(argv[i]);
    return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 2;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "library_benchmark: %s\n", error.what());
    return 2;
  }
}
