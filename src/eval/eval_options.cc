#include "eval/eval_options.h"

#include "text/settings_file.h"

namespace graft::core {

void EvalOptions::bind(OptionBinder& option) {
  option.choice(
      "metric", metric,
      {{"auto", Metric::automatic},
       {"brackets", Metric::brackets},
       {"unlabelled", Metric::unlabelled},
       {"attachment", Metric::attachment},
       {"f-structures", Metric::f_structures},
       {"meanings", Metric::meanings}},
      "What is scored: labelled brackets, unlabelled ones by Klein's conventions, each word's head, phrases "
      "with their f-structures, or situations and utterances. `auto` goes by what the trees have.");
  option.integer(
      "cutoff", cutoff, {0, 1000000},
      "The most words in a sentence that counts as short, or 0 for 40 with `brackets` and otherwise 10.");
  option.text("punctuation", punctuation, "TAGS",
              "The gold tags, between spaces, of words that `brackets` does not score.");
  option.text("evalb", evalb, "PATH", "An EVALB parameter file. Scores exactly as EVALB does with it.");
  bind_function_tags(option, keeps_function_tags);
  bind_head_rules(option, head_rules);
  option.choice("by", by,
                {{"none", Breakdown::none},
                 {"label", Breakdown::label},
                 {"length", Breakdown::length},
                 {"both", Breakdown::both}},
                "Also give the scores for each label or relation, and for each range of sentence lengths.");
  option.integer("resamples", resamples, {100, 10000000},
                 "The samples of the paired bootstrap that compares two systems.");
  bind_seed(option, seed);
}

EvalSettings EvalOptions::settings() const {
  ScoringRules rules = evalb.empty() ? ScoringRules::standard(punctuation)
                                     : ScoringRules::from_evalb(read_settings_file(evalb), evalb);
  rules.keeps_function_tags = keeps_function_tags;
  return {metric,
          cutoff,
          std::move(rules),
          HeadRules::from_path(head_rules),
          by == Breakdown::label || by == Breakdown::both,
          by == Breakdown::length || by == Breakdown::both};
}

}  // namespace graft::core
