package runut.games.peg.tuned.proof;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import runut.game.teaching.Proof;

/**
 * One step of a proof. It shows that the last peg cannot stand on some holes.
 *
 * @param kind the name by which JSON knows this kind of argument
 * @param finishes the set of those holes
 * @param summary the argument as a clause that can follow "Impossible: "
 * @param facts the JSON keys that a checker needs, other than the kind and the finishes
 */
record Argument(
    String kind, long finishes, String summary, List<Proof.Page> pages, Map<String, Object> facts) {
  Argument(String kind, long finishes, String summary, Proof.Page page) {
    this(kind, finishes, summary, List.of(page), Map.of());
  }

  /** Returns this argument with one more fact. */
  Argument with(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(facts);
    more.put(key, value);
    return new Argument(kind, finishes, summary, pages, more);
  }
}
