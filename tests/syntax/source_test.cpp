#include "twinparse/syntax/source.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include "harness/files.h"
#include "twinparse/syntax/line_reader.h"
#include "twinparse/syntax/locator.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse {
namespace {

using namespace std::string_literals;

std::string decoded(const std::string& bytes) {
  return std::string(Source::from_bytes(bytes).text());
}

/// "NUMBER:TEXT|" for each line, read `step` bytes at a time.
std::string read_lines(std::string_view bytes, std::size_t step) {
  LineReader reader("lines", [&] {
    const std::string_view piece = bytes.substr(0, step);
    bytes.remove_prefix(piece.size());
    return piece;
  });
  std::string lines;
  while (const Source* line = reader.next()) {
    lines += std::to_string(line->first_line()) + ":" + std::string(line->text()) + "|";
  }
  return lines;
}

TEST(Decoding, DropsTheByteOrderMarkAndAFinalControlZ) {
  EXPECT_EQ(decoded("\xEF\xBB\xBFx≤y\x1A"), "x≤y");
  EXPECT_EQ(decoded("x\x1Ay"), "x\x1Ay");
  EXPECT_EQ(decoded("\xEF\xBB\xBF"), "");
  EXPECT_EQ(decoded(""), "");
}

TEST(Decoding, ReadsUtf16WithOrWithoutAMark) {
  EXPECT_EQ(decoded("\xFF\xFEx\0\x64\x22"s), "x≤");
  EXPECT_EQ(decoded("\xFE\xFF\0x\x22\x64"s), "x≤");
  EXPECT_EQ(decoded("x\0y\0\x1A\0"s), "xy");
  EXPECT_EQ(decoded("\0x\0y"s), "xy");
  EXPECT_EQ(decoded("\xFF\xFE\x3D\xD8\x00\xDE"s), "😀");
  EXPECT_EQ(decoded("x\0"s), "x\0"s);
}

TEST(Decoding, MarksHalfAUtf16Character) {
  EXPECT_EQ(decoded("\xFF\xFE\x3D\xD8x\0"s), "\uFFFDx");
  EXPECT_EQ(decoded("\xFF\xFEx\0y"s), "x\uFFFD");
}

TEST(Decoding, ReadsEachStrayByteAsWindows1252) {
  EXPECT_EQ(decoded("\x80 \x96 \x9F \xD7 é \xE9"), "€ – Ÿ × é é");
  EXPECT_EQ(decoded("\x81\x8D\x8E\x90\x91\x9D\x9E"), "\u0081\u008DŽ\u0090‘\u009Dž");
  EXPECT_EQ(decoded("\xC0\xAF"), "À¯") << "an overlong form";
  EXPECT_EQ(decoded("\xED\xA0\x80"), "í\u00A0€") << "a surrogate";
  EXPECT_EQ(decoded("x\xE2\x89"), "xâ‰") << "a character cut short";
}

TEST(LineReader, GivesTheSameLinesWhereverThePiecesEnd) {
  for (std::size_t step = 1; step < 12; ++step) {
    EXPECT_EQ(read_lines("\xEF\xBB\xBFx≤\r\n\ry\xE9\n\nz\x1A", step), "1:x≤|2:|3:yé|4:|5:z|");
    EXPECT_EQ(read_lines("x\0\r\0\n\0\x3D\xD8\x00\xDE\n\0"s, step), "1:x|2:😀|");
    EXPECT_EQ(read_lines("\n", step), "1:|");
  }
}

TEST(Locator, CountsCodePointsAndEveryKindOfLineEnd) {
  const Source source = Source::from_bytes("a\r\nb\rc\n≤≥x");
  Locator locator(source);
  EXPECT_EQ(locator.locate(13), (Position{4, 3}));
  EXPECT_EQ(locator.locate(3), (Position{2, 1}));
  EXPECT_EQ(locator.locate(5), (Position{3, 1}));
}

TEST(ReadSource, ReadsALongFileWhole) {
  const testing::TemporaryFolder folder;
  const std::string text = testing::repeated("≤x", 1'000'000);
  EXPECT_TRUE(read_source(folder.write("long", text)).text() == text);
}

TEST(ReadSource, RefusesAFolderAndAMissingFile) {
  const testing::TemporaryFolder folder;
  EXPECT_THROW(read_source(folder.path()), std::system_error);
  EXPECT_THROW(read_source(folder.path() + "/missing"), std::system_error);
}

TEST(ReadSource, RefusesAHugeFileBeforeReadingIt) {
  const testing::TemporaryFolder folder;
  const std::string path = folder.write("huge", "");
  ASSERT_EQ(truncate(path.c_str(), max_text_bytes + 5), 0);
  EXPECT_THROW(read_source(path), LimitExceeded);
}

}  // namespace
}  // namespace twinparse
