#include "frontends/text/read.h"
#include "tests/frontends/text/support.h"

namespace ponens::text {
namespace {

// The writing end stays open, so a reader that looked ahead would wait for ever.
class Pipe {
 public:
  Pipe() { REQUIRE(::pipe(ends_.data()) == 0); }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    for (const int end : ends_) ::close(end);
  }

  [[nodiscard]] std::string path() const { return "/dev/fd/" + std::to_string(ends_[0]); }
  void write(std::string_view bytes) const {
    REQUIRE(::write(ends_[1], bytes.data(), bytes.size()) == std::ssize(bytes));
  }

 private:
  std::array<int, 2> ends_{};
};

std::string next_line(LineReader& reader) {
  const auto line = reader.next();
  return line ? std::to_string(line->number) + ":" + line->text : "end";
}

}  // namespace

TEST_CASE("lines are numbered, blank ones too, and the last needs no end") {
  const TemporaryFile file("a\r\n\r\ncaf\xE9");
  LineReader reader(file.path());
  for (const std::string line : {"1:a", "2:", "3:café", "end", "end"}) {
    CHECK(next_line(reader) == line);
  }
}

TEST_CASE("a line on a pipe is returned as soon as it has arrived") {
  const Pipe pipe;
  LineReader reader(pipe.path());
  SUBCASE("whatever its end") {
    pipe.write("\n");
    CHECK(next_line(reader) == "1:");
    pipe.write("a\r");
    CHECK(next_line(reader) == "2:a");
    pipe.write("\nb\n");
    CHECK(next_line(reader) == "3:b");
  }
  SUBCASE("in UTF-16") {
    pipe.write(utf16(u"a\n", false));
    CHECK(next_line(reader) == "1:a");
    pipe.write(utf16(u"é\n", false));
    CHECK(next_line(reader) == "2:é");
  }
  SUBCASE("under gzip") {
    pipe.write(gzipped());
    CHECK(next_line(reader) == "1:le café");
    CHECK(next_line(reader) == "2:le thé");
  }
  CHECK_FALSE(reader.fraction_read());
}

TEST_CASE("the lines before a fault are returned first") {
  const TemporaryFile file("thé\ncaf\xE9\n");
  LineReader reader(file.path());
  CHECK(next_line(reader) == "1:thé");
  CHECK(error_of([&] { reader.next(); }).starts_with(file.path() + ":2:4: error:"));
}

TEST_CASE("progress counts the lines returned, not the bytes buffered") {
  const TemporaryFile file("a\nb c d\n");
  LineReader reader(file.path());
  CHECK(reader.fraction_read() == 0.0);
  reader.next();
  CHECK(reader.fraction_read() == 0.25);
  reader.next();
  CHECK(reader.fraction_read() == 1.0);
}

TEST_CASE("progress through gzip rises to one") {
  const TemporaryFile file(gzipped_long());
  LineReader reader(file.path());
  for (int line = 0; line < 50'000; ++line) reader.next();
  CHECK(reader.fraction_read().value_or(0) == doctest::Approx(0.5).epsilon(0.1));
  while (reader.next()) {
  }
  CHECK(reader.fraction_read() == 1.0);
}

}  // namespace ponens::text
