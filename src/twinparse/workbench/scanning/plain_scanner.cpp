#include "twinparse/workbench/scanning/plain_scanner.h"
#include <stdexcept>
namespace twinparse::workbench {
PlainScanner write_plain_scanner(const Scanner&, const PlainScannerStyle&) { throw std::logic_error("not implemented"); }
}
