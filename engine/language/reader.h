// Reads schema text, and what it includes, into a program.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "engine/language/program.h"

namespace ponens::engine {

// Where included text comes from.
struct Library {
  std::map<std::string, SourcePointer> builtins;
  std::function<SourcePointer(const std::string& path)> read_file;
};

class Reader {
 public:
  Reader(Program& program, const Library& library) : program_(program), library_(library) {}

  // Does nothing for a file or built-in schema that has been read before.
  void read(const SourcePointer& source);

  // Reads an item that may have variables, as a rule with that head and no body.
  Rule read_query(const SourcePointer& source);

 private:
  bool is_new(const SourcePointer& source);

  Program& program_;
  const Library& library_;
  absl::flat_hash_set<std::string> seen_;
};

}  // namespace ponens::engine
