package runut.search;

/**
 * Unwinds a search that must end now. The monitor throws it; a solver catches it only to hand over
 * its best so far, or to try something leaner after {@link Why#MEMORY}.
 */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What ended the search. */
  public enum Why {
    ASKED,
    TIME,
    MEMORY
  }

  private final Why why;
  private final String reason;

  public Halt(Why why, String reason) {
    super(reason, null, false, false);
    this.why = why;
    this.reason = reason;
  }

  public Why why() {
    return why;
  }

  public String reason() {
    return reason;
  }
}
