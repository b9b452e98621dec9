package runut.games.peg.tuned.pagoda;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.games.peg.rules.Board;
import runut.search.Counter;
import runut.search.Monitor;

/**
 * Finds certificates on one board, and keeps them. A certificate does not depend on how a position
 * arose, so all the searches of a job can share them.
 */
public final class Refuter {
  /**
   * How hard to look for a certificate. A pagoda function of single holes is always tried first.
   *
   * @param regions whether to try one that weighs regions
   * @param programmes how many linear programmes a proof by cases may take, or 0 to try none
   */
  public record Effort(boolean regions, int programmes) {
    public static final Effort HOLES = new Effort(false, 0);
    static final Effort REGIONS = new Effort(true, 0);

    public static Effort withCases(int programmes) {
      return new Effort(true, programmes);
    }
  }

  private final Board board;
  private final Monitor monitor;
  private final List<Region> regions;
  private final Chunks chunks;
  private final Map<Long, CertificatePool> pools = new HashMap<>();
  private final PagodaProgramme pagodas;
  private final Counter kept;
  private @Nullable RegionProgramme regionPagodas;

  public Refuter(Board board, Monitor monitor) {
    this.board = board;
    this.monitor = monitor;
    regions = Region.outlying(board);
    chunks = new Chunks(board, regions);
    pagodas = new PagodaProgramme(board);
    kept = monitor.counter("certificates", "Certificates");
  }

  /** Returns the certificates that keep positions from the pegs {@code end}. */
  CertificatePool poolOf(long end) {
    return pools.computeIfAbsent(
        end, key -> new CertificatePool(board, chunks, key, monitor.memory()));
  }

  /** Says whether each of these pools has a certificate against a position. */
  boolean refutes(long pegs, CertificatePool[] ends) {
    long packed = chunks.pack(pegs);
    for (CertificatePool pool : ends) {
      if (pool.refuterOf(packed) == null) {
        return false;
      }
    }
    return true;
  }

  /** Returns a certificate that was found before, and keeps a position from a pool's end. */
  Optional<Certificate> known(long pegs, CertificatePool pool) {
    return Optional.ofNullable(pool.refuterOf(chunks.pack(pegs)));
  }

  /** Returns a certificate that keeps a position from a pool's end, known or newly found. */
  Optional<Certificate> certify(long pegs, CertificatePool pool, Effort effort) {
    Optional<Certificate> known = known(pegs, pool);
    if (known.isPresent()) {
      return known;
    }
    Optional<Certificate> found = find(pegs, pool.end, effort);
    if (found.isPresent() && pool.add(found.get())) {
      kept.add(1);
    }
    return found;
  }

  private Optional<Certificate> find(long pegs, long end, Effort effort) {
    Optional<Pagoda> pagoda = pagodas.refute(pegs, end);
    if (pagoda.isEmpty() && effort.regions && !regions.isEmpty()) {
      if (regionPagodas == null) {
        regionPagodas = new RegionProgramme(board, regions, monitor);
      }
      pagoda = regionPagodas.refute(pegs, end);
    }
    if (pagoda.isPresent()) {
      return Optional.of(new Certificate.ByPagoda(end, pagoda.get()));
    }
    return effort.programmes == 0
        ? Optional.empty()
        : IntegerProgramme.refute(board, pegs, end, effort.programmes, monitor)
            .map(tree -> new Certificate.ByCases(end, tree));
  }

  /** Forgets the certificates, and returns their memory to the budget. */
  public void clear() {
    pools.values().forEach(CertificatePool::clear);
  }
}
