/**
 * Learns grammars from treebanks and parses with them.
 *
 * <pre>{@code
 * try (var model = Model.load(Path.of("english.graft"))) {
 *   System.out.println(model.parse("Owls hunt."));
 * }
 * }</pre>
 *
 * <p>Every class is immutable and may be shared between threads. Only {@link graft.Model} and {@link
 * graft.Corpus} need closing. Offsets count {@code char}s, as {@link java.lang.String#substring} does.
 *
 * <p>Interrupting a thread makes its call to read, train, parse or evaluate throw {@link
 * graft.CancelledException}. The thread stays interrupted.
 */
package graft;
