#include "formats/common/read_settings.h"
#include "formats/format_table.h"

namespace graft::core {

// The readers use these settings and the table uses the readers, so the settings are bound here, above both.
void ReadSettings::bind(OptionBinder& option) {
  option.name("format", format, format_choices(),
              "The treebank's format, or plain sentences as for `input`. `auto` tells it from each file's "
              "content, and takes plain sentences only if `method` learns from them.");
  bind_encoding(option, encoding);
  bind_function_tags(option, cleaning.keeps_function_tags);
  option.text("label-separators", cleaning.label_separators, "CHARACTERS",
              "The ASCII characters that end a label's category in brackets. With none, labels stay whole.");
  option.text("lemma-separator", cleaning.lemma_separator, "TEXT",
              "The ASCII text between word and lemma, in leaves that have both. Without it, leaves of the "
              "form word-lemma are recognised. With `none`, all stay whole.");
  option.choice("conllu-tags", takes_xpos, {{"upos", false}, {"xpos", true}},
                "The column of CoNLL-U or CoNLL-X that gives the tags. Where it is empty, the other does.");
  option.flag("derive-f-structures", derives_f_structures,
              "Give each Penn-style tree an f-structure that is derived automatically. The method `lfg-dop` "
              "implies it.");
  option.choice("trees", trees,
                {{"clean", TreeReading::clean},
                 {"parses", TreeReading::parses},
                 {"exact", TreeReading::exact},
                 {"evalb", TreeReading::evalb},
                 {"written", TreeReading::written},
                 {"fragments", TreeReading::fragments}},
                "How trees are read. `clean` drops empty elements, function tags and X-over-X chains. "
                "`parses` also keeps `(())` as a failed parse, for scoring. `exact` takes each line of "
                "brackets or JSON unchanged, as Graft wrote it. `evalb` takes each line as EVALB does. "
                "`written` drops nothing, and is the default of `graft query`. `fragments` also takes a node "
                "with no children for a substitution site, and is the default of `graft draw`.");
  option.flag("skip-bad", skip_bad, "Warn about a malformed tree and go on with the next.");
  option.integer("max-depth", max_depth, {1, 1000000}, "The deepest nesting of phrases that is read.");
  option.bytes("max-input-mb", max_bytes, OptionBinder::Unit::mebibytes, {1, 1023},
               "The most MiB in one file of a treebank, after decompression. Unless it is set, `graft "
               "convert`, `query` and `draw` apply it only to the text that they hold at once.");
  bind_head_rules(option, head_rules);
}

}  // namespace graft::core
