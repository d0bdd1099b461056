package graft;

import java.util.Locale;

/** The columns of graft.h's bulk export that this binding reads. */
enum Column {
  SENTENCE_STATUS,
  SENTENCE_MESSAGE,
  SENTENCE_TREE_COUNT,
  TREE_TEXT,
  TREE_PTB,
  TREE_EXACT,
  TREE_FSTRUCTURE,
  TREE_SCORE,
  TREE_LOG_PROBABILITY,
  TREE_FALLBACK,
  TREE_SITUATION,
  TREE_TOKEN_COUNT,
  TREE_NODE_COUNT,
  TREE_FRAGMENT_COUNT,
  TOKEN_BEGIN,
  TOKEN_END,
  TOKEN_HEAD,
  TOKEN_RELATION,
  NODE_LABEL,
  NODE_PARENT,
  NODE_FIRST_TOKEN,
  NODE_END_TOKEN,
  NODE_CONFIDENCE,
  NODE_HEAD_CHILD,
  NODE_HEAD_TOKEN,
  NODE_FRAGMENT,
  NODE_SUBSYMBOL,
  FRAGMENT_TEXT,
  PASSAGE_BEGIN,
  PASSAGE_END;

  /** Such as {@code node.first_token}. */
  String nativeName() {
    return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
  }
}
