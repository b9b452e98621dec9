package runut.games.congklak;

/**
 * When a search settles for its best so far.
 *
 * @param seconds by the job's clock
 * @param nodes for a bound that gives the same answer on any machine
 */
record Effort(double seconds, long nodes) {
  /** Only the job's own limits end the search. */
  static final Effort ENDLESS = seconds(Double.POSITIVE_INFINITY);

  static Effort seconds(double seconds) {
    return new Effort(seconds, Long.MAX_VALUE);
  }

  static Effort nodes(long nodes) {
    return new Effort(Double.POSITIVE_INFINITY, nodes);
  }
}
