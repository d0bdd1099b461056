#include "model/induced_file.h"

#include "induced/head_engine.h"
#include "induced/pattern_engine.h"
#include "induced/state_engine.h"

namespace graft::core {
namespace {

void write_heads(const HeadGrammar& grammar, schema::HeadGrammar::Builder out) {
  out.setRuleProbabilities(list(grammar.rule_probabilities));
  out.setStops(list(grammar.stops));
  out.setBaseShares(list(grammar.base_shares));
  out.setTotals(list(grammar.totals));
  out.setRules(list(grammar.rules));
  out.setFirsts(list(grammar.firsts));
  out.setSeconds(list(grammar.seconds));
  out.setWeights(list(grammar.weights));
}

HeadGrammar read_heads(schema::HeadGrammar::Reader in, const TableLoader& loader) {
  return {loader.table<float>(in.getRuleProbabilities()),
          loader.table<float>(in.getStops()),
          loader.table<float>(in.getBaseShares()),
          loader.table<float>(in.getTotals()),
          loader.table<int>(in.getRules()),
          loader.table<int>(in.getFirsts()),
          loader.table<int>(in.getSeconds()),
          loader.table<float>(in.getWeights())};
}

void write_patterns(const PatternGrammar& grammar, schema::PatternGrammar::Builder out) {
  out.setChildStarts(list(grammar.patterns.child_starts));
  out.setSymbols(list(grammar.patterns.symbols));
  out.setPhraseWeights(list(grammar.weights[PatternGrammar::kPhrase]));
  out.setSentenceWeights(list(grammar.weights[PatternGrammar::kSentence]));
  out.setPhraseTotal(grammar.totals[PatternGrammar::kPhrase]);
  out.setSentenceTotal(grammar.totals[PatternGrammar::kSentence]);
  out.setRuleShare(grammar.rule_share);
}

PatternGrammar read_patterns(schema::PatternGrammar::Reader in, const TableLoader& loader) {
  PatternGrammar grammar{
      .patterns = Trie{loader.table<int>(in.getChildStarts()), loader.table<int>(in.getSymbols())},
      .totals = {in.getPhraseTotal(), in.getSentenceTotal()},
      .rule_share = in.getRuleShare()};
  grammar.weights[PatternGrammar::kPhrase] = loader.table<float>(in.getPhraseWeights());
  grammar.weights[PatternGrammar::kSentence] = loader.table<float>(in.getSentenceWeights());
  return grammar;
}

void write_states(const StateEngine& engine, schema::StateGrammar::Builder out) {
  out.setRoots(list(engine.grammar().roots));
  out.setBinaries(list(engine.grammar().binaries));
  out.setEmissions(list(engine.grammar().emissions));
  out.setTotals(list(engine.totals()));
}

}  // namespace

void write(const StringEngine& engine, schema::Induced::Builder out) {
  const Alphabet& alphabet = engine.alphabet();
  write(alphabet.names, out.initTerminals());
  write(alphabet.lexicon, out.initLexicon());
  out.setIsTagSet(alphabet.is_tag_set);
  out.setDropsPunctuation(alphabet.drops_punctuation);
  if (const auto* heads = dynamic_cast<const HeadEngine*>(&engine))
    write_heads(heads->grammar(), out.initHeads());
  if (const auto* patterns = dynamic_cast<const PatternEngine*>(&engine))
    write_patterns(patterns->grammar(), out.initPatterns());
  if (const auto* states = dynamic_cast<const StateEngine*>(&engine)) write_states(*states, out.initStates());
}

std::shared_ptr<const Engine> read_induced(schema::Induced::Reader in, const TableLoader& loader) {
  const Alphabet alphabet{loader.read(in.getTerminals()), loader.read(in.getLexicon()), in.getIsTagSet(),
                          in.getDropsPunctuation()};
  alphabet.validate();
  if (in.isHeads()) return std::make_shared<HeadEngine>(alphabet, read_heads(in.getHeads(), loader));
  if (in.isPatterns())
    return std::make_shared<PatternEngine>(alphabet, read_patterns(in.getPatterns(), loader));
  require_valid(in.isStates(), "kind of induced grammar");
  const schema::StateGrammar::Reader states = in.getStates();
  const Table<float> roots = loader.table<float>(states.getRoots());
  return std::make_shared<StateEngine>(
      alphabet,
      StateGrammar{size_of(roots), roots, loader.table<float>(states.getBinaries()),
                   loader.table<float>(states.getEmissions())},
      loader.table<float>(states.getTotals()));
}

}  // namespace graft::core
