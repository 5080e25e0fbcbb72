#include "tests/frontends/formats/support.h"
#include "tests/support/running.h"

namespace ponens::formats {

TEST_CASE("the format is the last extension before .gz, in lower case") {
  CHECK(format_of("data/g.v2.PCFG") == "pcfg");
  CHECK(format_of("g.rtg.GZ") == "rtg");
  CHECK(format_of("data.cfg/grammar").empty());
  CHECK(format_of("g.gz").empty());
}

TEST_CASE("an unknown format is refused with a list of the known ones") {
  CHECK(tests::error_of([] { shown("txt", "S -> 'a'"); }) ==
        tests::Contains("cannot read 'g' in the format 'txt'; the known formats are "
                        "cfg, pcfg, rtg, auto, timbuk, stag, stig, xr, xrs, scfg, ccg, dep, "));
}

TEST_CASE("a lone start symbol tells Tiburon's context-free form from NLTK's") {
  CHECK(shown("cfg", "% start with S\n\nS % it\nS -> a") == "S; S = <a>");
  CHECK(shown("cfg", "S->a") == "S; S = a");
}

}  // namespace ponens::formats
