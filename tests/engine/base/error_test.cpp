#include "engine/base/error.h"

#include "doctest/doctest.h"
#include "engine/base/near_name.h"

namespace ponens {

TEST_CASE("an error shows its line, with a caret under the character") {
  const auto source = std::make_shared<Source>("g.cfg", "S -> A\nA -> 'é' ?\n");
  const Error error({source, source->text().find('?')}, "what is this?");
  CHECK(std::string(error.what()) ==
        "g.cfg:2:10: error: what is this?\n"
        "  A -> 'é' ?\n"
        "           ^");
}

TEST_CASE("a long line is cut around the caret") {
  const auto source = std::make_shared<Source>("g.cfg", std::string(5000, 'x'));
  CHECK(Location{source, 2500}.excerpt().size() < 300);
}

TEST_CASE("only a near name is suggested") {
  const std::vector<std::string> names{"word", "rule", "item"};
  CHECK(near_name("wrod", names) == "word");
  CHECK(near_name("Rules", names) == "rule");
  CHECK_FALSE(near_name("edge", names));
}

}  // namespace ponens
