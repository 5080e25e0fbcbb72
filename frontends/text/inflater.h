// Undoes gzip piece by piece. Several gzip files joined end to end read as one.
#pragma once

#include <memory>
#include <string>
#include <string_view>

struct z_stream_s;

namespace ponens::text {

class Inflater {
 public:
  // `name` is the file to blame.
  explicit Inflater(std::string name);
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater();

  // Takes bytes off the front of `packed`, and returns a piece that is valid until the next call.
  // The piece is empty only if `packed` is used up.
  std::string_view inflate(std::string_view& packed);
  // Checks that the data did not stop short.
  void finish() const;

 private:
  std::string name_;
  std::unique_ptr<z_stream_s> stream_;
  std::string piece_;
  bool complete_ = false;
};

}  // namespace ponens::text
