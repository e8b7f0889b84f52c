#include "twinparse/crosscheck/running/runner.h"

namespace twinparse::crosscheck {
namespace {

class CallableRunner final : public Runner {
 public:
  explicit CallableRunner(ParserUnderTest parser) : parser_(std::move(parser)) {}

  Verdict run(std::string_view text, Seconds /*timeout*/) override {
    try {
      return parser_(text);
    } catch (const std::exception& error) {
      return {Verdict::Status::crashed, {}, std::string("exception: ") + error.what()};
    } catch (...) {
      return {Verdict::Status::crashed, {}, "an exception of unknown type"};
    }
  }

 private:
  ParserUnderTest parser_;
};

}  // namespace

Subject callable_subject(ParserUnderTest parser) {
  return {.make_runner = [parser = std::move(parser)] {
    return std::make_unique<CallableRunner>(parser);
  }};
}

}  // namespace twinparse::crosscheck
