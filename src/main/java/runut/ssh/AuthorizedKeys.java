package runut.ssh;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.sshd.common.config.keys.AuthorizedKeyEntry;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import runut.game.BadInput;
import runut.game.Text;
import runut.store.Decoder;
import runut.store.SafeFile;

/**
 * The file of keys to admit. It is read at each login, so that a host can edit it while serving.
 */
final class AuthorizedKeys {
  /** The key options that can be ignored, because they restrict features that this server lacks. */
  private static final String HARMLESS =
      "(no-)?(port-forwarding|agent-forwarding|x11-forwarding|user-rc)"
          + "|permitopen|permitlisten|tunnel";

  private static final String PUTTY_END = "---- END SSH2 PUBLIC KEY ----";
  private static final String PUTTY_ADVICE =
      " begins a key in PuTTY's format, which is passed over; ssh-keygen -i -f FILE converts a"
          + " file of that key to the one line that belongs here";

  private final Path file;
  private final Consumer<String> warn;
  private List<String> lastWarnings = List.of();

  /**
   * Creates the reader. {@code warn} gets one warning for each ignored line, not one at each login.
   */
  AuthorizedKeys(Path file, Consumer<String> warn) {
    this.file = file;
    this.warn = warn;
  }

  /**
   * Counts the usable keys when the server starts, and warns of each line that is ignored. A file
   * with no usable key is refused.
   */
  int check() {
    String advice =
        "; put the players' public keys in it, one a line, or name another file with"
            + " --authorized-keys, or admit anyone with --guests";
    try {
      int count = read().size();
      if (count == 0) {
        throw new BadInput(file + " holds no public key that can be used" + advice);
      }
      return count;
    } catch (IOException e) {
      throw new BadInput(file + ": " + SafeFile.causeOf(e) + advice);
    }
  }

  boolean admits(PublicKey key) {
    try {
      return read().stream().anyMatch(known -> KeyUtils.compareKeys(known, key));
    } catch (IOException e) {
      report(List.of(file + " cannot be read, so no one gets in: " + SafeFile.causeOf(e)));
      return false;
    }
  }

  private synchronized void report(List<String> warnings) {
    warnings.stream().filter(warning -> !lastWarnings.contains(warning)).forEach(warn);
    lastWarnings = warnings;
  }

  private List<PublicKey> read() throws IOException {
    List<String> warnings = new ArrayList<>();
    List<PublicKey> keys = new ArrayList<>();
    List<String> lines = lines();
    for (int at = 0; at < lines.size(); at++) {
      try {
        if (lines.get(at).startsWith("---- BEGIN SSH2 PUBLIC KEY")) {
          warnings.add(file + ", line " + (at + 1) + PUTTY_ADVICE);
          // The whole key gets one warning. If its end is missing, the next lines are still read.
          at += Math.max(0, lines.subList(at, lines.size()).indexOf(PUTTY_END));
        } else {
          keyIn(lines.get(at)).ifPresent(keys::add);
        }
      } catch (BadInput refusal) {
        warnings.add(file + ", line " + (at + 1) + " is passed over: " + refusal.getMessage());
      } catch (IOException | GeneralSecurityException | RuntimeException e) {
        warnings.add(file + ", line " + (at + 1) + " is passed over: it is not a public key");
      }
    }
    report(warnings);
    return keys;
  }

  private List<String> lines() throws IOException {
    try {
      return Decoder.read(file).lines().map(line -> String.join(" ", Text.words(line))).toList();
    } catch (BadInput notText) {
      throw new IOException("it is not a text file of keys", notText);
    }
  }

  /**
   * Parses one line. A key that is restricted to certain addresses, dates or commands is refused,
   * because ignoring the restriction would give it more access than the host intended.
   */
  private static Optional<PublicKey> keyIn(String line)
      throws IOException, GeneralSecurityException {
    AuthorizedKeyEntry entry = AuthorizedKeyEntry.parseAuthorizedKeyEntry(line);
    if (entry == null) {
      return Optional.empty();
    }
    if (!entry.getLoginOptions().isEmpty()) {
      checkOptions(line);
    }
    return Optional.of(entry.resolvePublicKey(null, PublicKeyEntryResolver.FAILING));
  }

  /** Reads the options from the line itself, because their order counts and SSHD sorts them. */
  private static void checkOptions(String line) {
    String options = Text.words(line.replaceAll("\"(?:\\\\.|[^\"\\\\])*+\"", "")).get(0);
    boolean allowsTerminal = true;
    for (String option : options.split(",", -1)) {
      String name = option.replaceFirst("=.*", "").toLowerCase(Locale.ROOT);
      if (name.matches("restrict|no-pty|pty")) {
        allowsTerminal = name.equals("pty");
      } else if (!name.matches(HARMLESS)) {
        throw new BadInput("runut cannot enforce its option " + Text.quote(name));
      }
    }
    if (!allowsTerminal) {
      throw new BadInput("its options forbid the terminal that the game needs; end them with ,pty");
    }
  }
}
