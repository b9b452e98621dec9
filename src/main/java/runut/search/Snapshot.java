package runut.search;

/** An immutable view of a search at one moment, made by its solver for whoever is watching. */
public interface Snapshot {
  /** About how many moves or cells this holds, so that a trail of snapshots can be bounded. */
  int weight();
}
