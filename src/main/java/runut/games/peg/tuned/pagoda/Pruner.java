package runut.games.peg.tuned.pagoda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.LastJump;
import runut.games.peg.solving.PositionClass;

/**
 * Prunes the search from one position, its <em>root</em>. It tracks which <em>ends</em> the root
 * may still reach, and refutes a later position if certificates keep it from all of those. An end
 * is a set of pegs: one on a finish, or in a search {@linkplain #backwards backwards} nearly all.
 */
public final class Pruner {
  private final Refuter refuter;
  private final Position root;
  private final List<Certificate> certificates = new ArrayList<>();
  private long finishes;

  /** The certificates against each end. */
  private CertificatePool[] ends = {};

  public Pruner(Position root, Refuter refuter) {
    this.refuter = refuter;
    this.root = root;
    aimAt(LastJump.essentialFinishes(PositionClass.narrowed(root)));
  }

  /**
   * Returns the pruner of the search from the finishes back to the root, which works on
   * complements. It refutes the complement of a position that the root cannot reach, and serves
   * only to {@link #refutes refute} and to {@link #learn}.
   */
  public Pruner backwards() {
    Pruner backwards = new Pruner(root, refuter);
    backwards.ends = new CertificatePool[] {refuter.poolOf(root.emptyHoles())};
    return backwards;
  }

  private void aimAt(long holes) {
    finishes = holes;
    ends = new CertificatePool[Long.bitCount(holes)];
    for (int at = 0; at < ends.length; at++, holes &= holes - 1) {
      ends[at] = refuter.poolOf(Long.lowestOneBit(holes));
    }
  }

  /** Looks for a certificate against each finish that the root may still reach. */
  public void examineRoot(Refuter.Effort effort) {
    // One programme may settle all the finishes, or else those that the harder ones leave.
    long before = finishes;
    examineEnds();
    for (CertificatePool pool : ends) {
      refuter.certify(root.pegs(), pool, effort).ifPresent(this::ruleOut);
    }
    if (finishes != before) {
      examineEnds();
    }
  }

  private void examineEnds() {
    new PagodaProgramme(root.board())
        .refuteBetweenEnds(root.pegs(), finishes)
        .ifPresent(pagoda -> ruleOut(new Certificate.ByEnds(finishes, pagoda)));
  }

  private void ruleOut(Certificate certificate) {
    certificates.add(certificate);
    aimAt(finishes & ~certificate.finishes());
  }

  /** Returns the finishes that the root may still reach. It is lost if there are none. */
  public long finishes() {
    return finishes;
  }

  /** Returns the certificates that keep the root from the other finishes. */
  public List<Certificate> certificates() {
    return List.copyOf(certificates);
  }

  /** Says whether a position that follows from the root is known to be lost. */
  public boolean refutes(long pegs) {
    // A last peg may stand on a finish that is left out here because it is not essential.
    return Long.bitCount(pegs) > 1 && refuter.refutes(pegs, ends);
  }

  /** Returns the certificate that keeps a refuted position from the first of the finishes. */
  public Certificate refuterOf(long pegs) {
    return refuter.known(pegs, ends[0]).orElseThrow();
  }

  /**
   * Tries to prove that a position which follows from the root is lost, and keeps the certificates
   * that it finds for use on other positions.
   */
  public boolean learn(long pegs, Refuter.Effort effort) {
    return Arrays.stream(ends).allMatch(pool -> refuter.certify(pegs, pool, effort).isPresent());
  }
}
