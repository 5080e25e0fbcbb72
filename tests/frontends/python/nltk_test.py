"""The stand-ins, against NLTK itself."""

import itertools
import math
import pickle
import random
import warnings
from collections import Counter

import nltk
import ponens
import ponens.nltk
from nltk import Nonterminal, Production
from nltk.grammar import ProbabilisticProduction
from support import EXAMPLES, SENTENCE, Case

SENTENCES = [list(each) for size in range(5) for each in itertools.product("ab", repeat=size)]


def random_grammar(generator, shortest):
    symbols = nltk.nonterminals("S, A, B")
    productions = []
    for left in symbols:
        sides = {("a",), ("b",)} if left == symbols[-1] else set()
        for _ in range(3):
            sides.add(
                tuple(generator.choices([*symbols, "a", "b"], k=generator.randint(shortest, 3)))
            )
        weights = [generator.uniform(0.1, 1) for _ in sides]
        for side, weight in zip(sorted(sides, key=repr), weights, strict=True):
            productions.append(ProbabilisticProduction(left, side, prob=weight / sum(weights)))
    return nltk.PCFG(symbols[0], productions)


def is_cyclic(grammar):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ponens.PonensWarning)  # A random one has useless symbols.
        return bool(ponens.check(ponens.Grammar.from_nltk(grammar))["cycles"])


def tally(trees):
    return Counter(map(repr, trees))


class ChartParserTest(Case):
    def assert_same(self, grammar, sentences):
        ours, theirs = ponens.nltk.ChartParser(grammar), nltk.ChartParser(grammar)
        found = 0
        for words in sentences:
            expected = tally(theirs.parse(words))
            self.assertEqual(tally(ours.parse(words)), expected, (grammar.productions(), words))
            found += len(expected)
        return found

    def test_random_grammars_with_empty_rules(self):
        generator = random.Random(1)
        grammars = [random_grammar(generator, 0) for _ in range(30)]
        plain = [each for each in grammars if not is_cyclic(each)]
        self.assertGreater(sum(self.assert_same(each, SENTENCES[:7]) for each in plain), 100)

    def test_more_trees_than_are_asked_for_at_once(self):
        grammar = nltk.CFG.fromstring("S -> S S | 'a'")
        self.assertEqual(self.assert_same(grammar, [["a"] * 8]), 429)
        trees = ponens.nltk.ChartParser(grammar).parse(["a"] * 40)
        self.assertEqual(len(tally(itertools.islice(trees, 100))), 100)

    def test_cycles_are_cut_as_nltk_cuts_them(self):
        texts = [
            "S -> S | 'a' | 'b'",
            "S -> A 'b' | A\nA -> B | 'a'\nB -> A",
            "S -> S E | 'a' S | 'b'\nE ->",
            "S -> A A | 'b'\nA -> A | 'a' |",
        ]
        for text in texts:
            self.assertGreater(self.assert_same(nltk.CFG.fromstring(text), SENTENCES[:15]), 2)

    def test_on_tangled_cycles_it_has_all_that_nltk_has(self):
        generator = random.Random(2)
        grammars = [random_grammar(generator, 1) for _ in range(30)]
        found = 0
        for grammar in filter(is_cyclic, grammars):
            ours, theirs = ponens.nltk.ChartParser(grammar), nltk.ChartParser(grammar)
            for words in SENTENCES[:7]:
                trees = ours.parse_all(words)
                self.assertLessEqual(tally(theirs.parse(words)), tally(trees))
                self.assertEqual(len(tally(trees)), len(trees))
                for tree in trees:
                    self.assertEqual(tree.leaves(), words)
                    found += 1
        self.assertGreater(found, 50)

    def test_symbols_may_be_any_values(self):
        names = [
            "a b",
            "(",
            "'\"",
            "\n",
            "S",
            ("NP", 1),
            1,
            "1",
            "e\u0301",
            "\xe9",
            "*e*",
            "w1",
        ]
        rules = [Production(Nonterminal(0), [Nonterminal(each), each]) for each in names]
        rules += [Production(Nonterminal(each), [each]) for each in names]
        grammar = nltk.CFG(Nonterminal(0), rules * 2)
        sentences = itertools.product(names, repeat=2)
        self.assertEqual(self.assert_same(grammar, sentences), len(names))

    def test_constructor_arguments_and_the_class_of_trees(self):
        grammar = nltk.CFG.fromstring("S -> A\nA -> 'a'")
        strategy = nltk.parse.chart.TD_STRATEGY
        parser = ponens.nltk.ChartParser(grammar, strategy, 0, 50, use_agenda=False)
        [tree] = parser.parse(iter("a"), tree_class=nltk.ParentedTree)
        self.assertIs(tree[0].parent(), tree)

    def test_features_are_refused(self):
        grammar = nltk.grammar.FeatureGrammar.fromstring("S -> A[n=?n]\nA[n=1] -> 'a'")
        self.assertRaisesRegex(ponens.Error, "features", ponens.nltk.ChartParser, grammar)


class ViterbiParserTest(Case):
    def test_random_grammars_with_cycles(self):
        generator = random.Random(3)
        found = 0
        for grammar in (random_grammar(generator, 1) for _ in range(20)):
            ours, theirs = ponens.nltk.ViterbiParser(grammar), nltk.ViterbiParser(grammar)
            for words in SENTENCES:
                pairs = zip(ours.parse(words), theirs.parse(words), strict=True)
                for tree, expected in pairs:
                    self.assertAlmostEqual(tree.prob() / expected.prob(), 1)
                    self.assertEqual(tree.leaves(), words)
                    found += 1
        self.assertGreater(found, 100)

    def test_each_node_has_its_probability(self):
        texts = [
            ((EXAMPLES / "english.pcfg").read_text(), SENTENCE),
            ("S -> 'a' [0.25] | 'a' [0.5] | 'b' [0.25]", ["a"]),
            ("S -> A [1]\nA -> 'a' [0] | 'b' [1]", ["a"]),
        ]
        for text, words in texts:
            grammar = nltk.PCFG.fromstring(text)
            ours, theirs = (
                each.ViterbiParser(grammar).parse_one(words) for each in (ponens.nltk, nltk)
            )
            self.assertEqual((type(ours), ours), (type(theirs), theirs))
            self.assertEqual(*([each.prob() for each in one.subtrees()] for one in (ours, theirs)))

    def test_empty_rules_are_used_where_nltk_misses_them(self):
        grammar = nltk.PCFG.fromstring("S -> 'a' E [0.9] | 'a' [0.1]\nE -> [1]")
        self.assertEqual(nltk.ViterbiParser(grammar).parse_one(["a"]).prob(), 0.1)
        tree = ponens.nltk.ViterbiParser(grammar).parse_one(["a"])
        self.assertEqual(tree.prob(), 0.9)
        self.assertIn(nltk.Tree.convert(tree), nltk.ChartParser(grammar).parse(["a"]))

    def test_the_logarithm_does_not_underflow(self):
        grammar = nltk.PCFG.fromstring("S -> 'a' S [0.000001] | 'b' [0.999999]")
        tree = ponens.nltk.ViterbiParser(grammar).parse_one(["a"] * 100 + ["b"])
        self.assertAlmostEqual(tree.logprob(), 100 * math.log2(1e-6) + math.log2(0.999999))


class InterfaceTest(Case):
    def test_both_answer_as_nltks_do(self):
        grammar = nltk.PCFG.fromstring("S -> 'a' 'b' [1]")
        for name in ("ChartParser", "ViterbiParser"):
            ours, theirs = (getattr(each, name)(grammar, trace=0) for each in (ponens.nltk, nltk))
            self.assertIsInstance(ours, nltk.ParserI)
            self.assertIs(ours.grammar(), grammar)
            answers = []
            for parser in (theirs, ours, pickle.loads(pickle.dumps(ours))):
                with self.assertRaises(ValueError) as caught:
                    parser.parse_all(["a", "c", "d"])
                found = [parser.parse_all("ab"), parser.parse_one("ab"), parser.parse_one("ba")]
                found += [list(each) for each in parser.parse_sents(["ab", "b", ""])]
                answers.append((str(caught.exception), found))
            self.assertEqual(answers[1:], answers[:1] * 2)

    def test_max_time_is_a_timeout_error(self):
        grammar = nltk.PCFG.fromstring("S -> S S [0.5] | 'a' [0.5]")
        for kind in (ponens.nltk.ChartParser, ponens.nltk.ViterbiParser):
            with self.assertRaisesRegex(TimeoutError, "max_time"):
                kind(grammar, max_time=1e-9).parse_one(["a"] * 300)

    def test_from_nltk_warns_of_faults_as_a_file_does(self):
        faults = {
            "'B' is undefined": "S -> B [.5] | 'a' [.5]",
            "add up": "S -> 'a' [.5] | 'a' [.5]",
        }
        for warning, text in faults.items():
            with self.assertWarnsRegex(ponens.PonensWarning, warning):
                ponens.Grammar.from_nltk(nltk.PCFG.fromstring(text))

    def test_from_nltk_keeps_names_and_weights(self):
        tree = nltk.Tree(
            "S", [nltk.Tree("PRP$", ["'"]), nltk.Tree("''", ['"', "a b"]), nltk.Tree("#", [])]
        )
        grammar = ponens.Grammar.from_nltk(nltk.induce_pcfg(Nonterminal("S"), tree.productions()))
        [best] = ponens.Parser(grammar).parse(tree.leaves()).best(2)
        self.assertEqual((best.tree.to_nltk(), best.weight), (tree, 1))
        alike = nltk.CFG(Nonterminal(1), [Production(Nonterminal(1), [Nonterminal("1")])])
        self.assertRaisesRegex(ponens.Error, "spelt alike", ponens.Grammar.from_nltk, alike)
