// The speed yardstick: exhaustive CKY as an expert would write it by hand, scalar, on one thread.
//
//   g++ -O3 -march=native -std=c++20 cky.cpp -o cky
//   cky viterbi|inside GRAMMAR.tsv < sentences
//
// Prints each sentence's natural-log weight. A grammar line is weight, left side and one or two
// symbols, tab-separated, with terminals in double quotes; the first left side is the start symbol.
// It builds no tree, and inside weights underflow beyond about 90 words.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <unordered_map>
#include <vector>

struct Viterbi {
  static constexpr double zero = -INFINITY;
  static double lift(double p) { return std::log(p); }
  static double plus(double a, double b) { return a > b ? a : b; }
  static double times(double a, double b) { return a + b; }
  static double log(double w) { return w; }
};

struct Inside {
  static constexpr double zero = 0;
  static double lift(double p) { return p; }
  static double plus(double a, double b) { return a + b; }
  static double times(double a, double b) { return a * b; }
  static double log(double w) { return std::log(w); }
};

struct Rule {
  int parent, child;
  double weight;
};

template <class S>
class Parser {
 public:
  explicit Parser(const char* path) {
    std::ifstream file(path);
    std::vector<Rule> unary;
    for (std::string line; std::getline(file, line);) {
      std::istringstream fields(line);
      double p = 0;
      std::string lhs;
      std::string first;
      std::string second;
      fields >> p >> lhs >> first >> second;
      const int parent = id(lhs);
      if (first[0] == '"') {
        lexicon_[first.substr(1, first.size() - 2)].push_back({parent, 0, S::lift(p)});
      } else if (second.empty()) {
        unary.push_back({parent, id(first), S::lift(p)});
      } else {
        const int left = id(first);
        const int right = id(second);
        by_left_[left].push_back({parent, right, S::lift(p)});
      }
    }
    close(unary);
  }

  double parse(const std::vector<std::string>& words) {
    const size_t n = words.size();
    const size_t size = ids_.size();
    chart_.assign(n * (n + 1) / 2 * size, S::zero);
    std::vector<std::vector<int>> lefts(n * (n + 1) / 2);
    auto cell = [](size_t i, size_t k) { return k * (k - 1) / 2 + i; };
    std::vector<double> before(size);
    for (size_t k = 1; k <= n; ++k) {
      for (size_t i = k; i-- > 0;) {
        double* out = &chart_[cell(i, k) * size];
        if (i + 1 == k)
          for (const Rule& r : lexicon_[words[i]]) out[r.parent] = r.weight;
        for (size_t j = i + 1; j < k; ++j) {
          const double* left = &chart_[cell(i, j) * size];
          const double* right = &chart_[cell(j, k) * size];
          for (int b : lefts[cell(i, j)]) {
            const double w = left[b];
            for (const Rule& r : by_left_[b])
              out[r.parent] =
                  S::plus(out[r.parent], S::times(S::times(w, r.weight), right[r.child]));
          }
        }
        std::copy(out, out + size, before.begin());
        for (const Rule& r : chains_)
          out[r.parent] = S::plus(out[r.parent], S::times(r.weight, before[r.child]));
        for (size_t b = 0; b < size; ++b)
          if (out[b] != S::zero && !by_left_[b].empty()) lefts[cell(i, k)].push_back(b);
      }
    }
    return S::log(chart_[cell(0, n) * size]);
  }

 private:
  int id(const std::string& name) {
    const int number = ids_.emplace(name, ids_.size()).first->second;
    by_left_.resize(ids_.size());
    return number;
  }

  // Sums every non-empty chain of unary rules.
  void close(const std::vector<Rule>& unary) {
    std::vector<int> bottoms;
    bottoms.reserve(unary.size());
    for (const Rule& r : unary) bottoms.push_back(r.child);
    std::ranges::sort(bottoms);
    bottoms.erase(std::unique(bottoms.begin(), bottoms.end()), bottoms.end());
    for (int bottom : bottoms) {
      std::vector<double> total(ids_.size(), S::zero);
      std::vector<double> last;
      while (total != last) {
        last = total;
        std::ranges::fill(total, S::zero);
        for (const Rule& r : unary) {
          total[r.parent] = S::plus(total[r.parent], S::times(r.weight, last[r.child]));
          if (r.child == bottom) total[r.parent] = S::plus(total[r.parent], r.weight);
        }
      }
      for (size_t a = 0; a < total.size(); ++a)
        if (total[a] != S::zero) chains_.push_back({static_cast<int>(a), bottom, total[a]});
    }
  }

  std::unordered_map<std::string, int> ids_;
  std::unordered_map<std::string, std::vector<Rule>> lexicon_;
  std::vector<std::vector<Rule>> by_left_;
  std::vector<Rule> chains_;
  std::vector<double> chart_;
};

template <class S>
void run(const char* grammar) {
  Parser<S> parser(grammar);
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream tokens(line);
    std::vector<std::string> words;
    for (std::string word; tokens >> word;) words.push_back(word);
    if (!words.empty()) std::printf("%.12f\n", parser.parse(words));
  }
}

int main(int argc, char** argv) {
  if (argc != 3) {
    std::fputs("usage: cky viterbi|inside GRAMMAR.tsv < sentences\n", stderr);
    return 2;
  }
  if (std::string(argv[1]) == "inside") {
    run<Inside>(argv[2]);
  } else {
    run<Viterbi>(argv[2]);
  }
}
