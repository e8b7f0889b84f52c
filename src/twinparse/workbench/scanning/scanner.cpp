#include "twinparse/workbench/scanning/scanner.h"

#include <stdexcept>

#include "twinparse/workbench/scanning/plain_scanner.h"

namespace twinparse::workbench {

struct ScannerModel {};
class Machine {};

namespace {

[[noreturn]] void missing() { throw std::logic_error("the scanner model is not implemented"); }

}  // namespace

std::shared_ptr<const Scanner> Scanner::load(const Grammar&, Source, ScannerOptions) { missing(); }
Scanner::Scanner(std::unique_ptr<const ScannerModel> model) : model_(std::move(model)) {}
Scanner::~Scanner() = default;
const Source& Scanner::source() const { missing(); }
const std::vector<Diagnostic>& Scanner::warnings() const { missing(); }
Tokenizer::Tokenizer(const Scanner&, const Source&) {}
Tokenizer::Tokenizer(Tokenizer&&) noexcept = default;
Tokenizer& Tokenizer::operator=(Tokenizer&&) noexcept = default;
Tokenizer::~Tokenizer() = default;
std::size_t Tokenizer::fill(std::span<ScannedToken>) { missing(); }
std::span<const SymbolId> Tokenizer::other_choices(const ScannedToken&) const { missing(); }
const std::optional<Diagnostic>& Tokenizer::error() const { missing(); }
Span Tokenizer::end() const { missing(); }
std::vector<Doubt> Tokenizer::take_doubts() { missing(); }
PlainScanner write_plain_scanner(const Scanner&, const PlainScannerStyle&) { missing(); }

}  // namespace twinparse::workbench
