package graft;

/** What the parser had to give up to find a tree. Later releases may add values. */
public enum Fallback {
  /** Nothing. */
  NONE,
  /** It pruned less. */
  PRUNING,
  /** It allowed any tag for any word. */
  TAGS,
  /** It used the grammar without its refinements. */
  SKELETON,
  /** The grammar has no tree, so the tags are the root's children. */
  FLAT,
  /** A flat tree for a sentence past a limit, as the option {@code too-long} allows. */
  TOO_LONG,
  /** It added or dropped phrases, as the grammar could not meet the sentence's constraints. */
  CONSTRAINTS,
  /** The tree is the best c-structure, as none has a valid f-structure. */
  F_STRUCTURE
}
