#pragma once

#include <doctest/doctest.h>

#include <graft/graft.hpp>

inline const graft::Corpus& sample_corpus() {
  static const graft::Corpus corpus = [] {
    graft::Corpus trees;
    trees.read(GRAFT_SAMPLE_TREES);
    return trees;
  }();
  return corpus;
}

inline const graft::Model& sample_model() {
  static const graft::Model model = graft::Model::train(sample_corpus(), nullptr, {{"cycles", "2"}});
  return model;
}

// The sample trees in two parts, so that a model can be scored on trees that it did not see.
struct SampleSplit {
  graft::Corpus training;
  graft::Corpus held_out;  // every fifth tree
};

inline const SampleSplit& sample_split() {
  static const SampleSplit split = [] {
    SampleSplit parts;
    for (size_t i = 0; i < sample_corpus().size(); ++i)
      (i % 5 == 4 ? parts.held_out : parts.training).add(sample_corpus()[i]);
    return parts;
  }();
  return split;
}

inline graft::Sentence sentence_of(const graft::Tree& tree) {
  std::vector<std::string> tokens;
  for (size_t token = 0; token < tree.token_count(); ++token) tokens.emplace_back(tree.token(token).text);
  return graft::Sentence::from_tokens(tokens);
}

// The F1 on the held-out trees, for a model that learned from `sample_split().training`.
inline double held_out_f1(const graft::Model& model) {
  const graft::Corpus& gold = sample_split().held_out;
  std::vector<graft::Sentence> sentences;
  for (size_t i = 0; i < gold.size(); ++i) sentences.push_back(sentence_of(gold[i]));
  graft::Corpus parses;
  for (const graft::Outcome& outcome : model.parse_batch(sentences)) parses.add(outcome.parse.value().tree());
  return graft::evaluate(gold, parses).number("f1");
}

// The status and the message with which `action` fails.
template <class Action>
std::pair<graft_status, std::string> failure_of(Action&& action) {
  try {
    action();
  } catch (const graft::Error& error) {
    return {error.status(), error.what()};
  }
  return {GRAFT_OK, ""};
}
