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
