/** Learns grammars from treebanks and parses with them. */
module graft {
  exports graft;
}
