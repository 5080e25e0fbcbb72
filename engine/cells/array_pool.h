// Memory for the values of cells, which is used again for the next input.
#pragma once

#include <cstddef>
#include <memory>
#include <mutex>
#include <new>
#include <vector>

#include "engine/base/arena.h"

namespace ponens::engine {

template <class Value>
struct LineAllocator {
  using value_type = Value;
  static constexpr std::align_val_t line{64};

  Value* allocate(std::size_t count) {
    return static_cast<Value*>(::operator new(count * sizeof(Value), line));
  }
  void deallocate(Value* values, std::size_t /*count*/) { ::operator delete(values, line); }
  bool operator==(const LineAllocator&) const = default;
};

template <class Value>
using AlignedVector = std::vector<Value, LineAllocator<Value>>;

// Throws a LimitError beyond the memory budget.
void* allocate_within_budget(Arena& arena, std::size_t bytes);

// Hands out arrays, and takes them back for other users of the same kind, which is a small number
// that settles the length. The last one back is the first out again, since it is in the cache.
// Any number of threads may take and give back at once.
template <class Value>
class ArrayPool {
 public:
  ArrayPool() = default;
  ArrayPool(const ArrayPool&) = delete;
  ArrayPool& operator=(const ArrayPool&) = delete;
  ~ArrayPool() {
    for (const Array& array : arrays_) std::destroy_n(array.values, array.length);
  }

  // The values are whatever was left in them. `is_new` tells whether that is nothing yet.
  Value* take(std::size_t kind, std::size_t length, bool* is_new = nullptr) {
    const std::scoped_lock lock(mutex_);
    if (kind >= free_.size()) free_.resize(kind + 1);
    if (is_new != nullptr) *is_new = free_[kind].empty();
    if (free_[kind].empty()) {
      auto* values = static_cast<Value*>(allocate_within_budget(arena_, length * sizeof(Value)));
      std::uninitialized_default_construct_n(values, length);
      return arrays_.emplace_back(Array{kind, length, values}).values;
    }
    Value* array = free_[kind].back();
    free_[kind].pop_back();
    return array;
  }
  void give_back(std::size_t kind, Value* array) {
    const std::scoped_lock lock(mutex_);
    free_[kind].push_back(array);
  }
  // No other thread may be at work.
  void give_back_all() {
    for (auto& arrays : free_) arrays.clear();
    for (std::size_t index = arrays_.size(); index-- > 0;) {
      free_[arrays_[index].kind].push_back(arrays_[index].values);
    }
  }

 private:
  struct Array {
    std::size_t kind;
    std::size_t length;
    Value* values;
  };

  std::mutex mutex_;
  Arena arena_;
  std::vector<Array> arrays_;
  std::vector<std::vector<Value*>> free_;
};

}  // namespace ponens::engine
