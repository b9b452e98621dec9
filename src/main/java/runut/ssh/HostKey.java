package runut.ssh;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.List;
import java.util.Set;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.util.security.SecurityUtils;
import runut.game.BadInput;
import runut.store.SafeFile;

/**
 * The server's own key. It is made at the first start, stored in OpenSSH's format, and readable
 * only by its owner.
 */
final class HostKey {
  private HostKey() {}

  static KeyPair load(Path file) {
    Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rw-------");
    try {
      if (!Files.exists(file)) {
        create(file);
      }
      if (!restrictToOwner(file) && !ownerOnly.containsAll(Files.getPosixFilePermissions(file))) {
        throw new BadInput("others can read the host key " + file + "; run chmod 600 on it");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(in, file);
      }
    } catch (IOException e) {
      throw new BadInput("the host key " + file + " cannot be used: " + SafeFile.causeOf(e));
    }
  }

  /**
   * Gives the owner alone access to a file on Windows, where a new or copied file inherits its
   * folder's access list. Returns false if the file has POSIX permissions instead.
   */
  private static boolean restrictToOwner(Path file) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return false;
    }
    AclFileAttributeView access = Files.getFileAttributeView(file, AclFileAttributeView.class);
    access.setAcl(
        List.of(
            AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(access.getOwner())
                .setPermissions(AclEntryPermission.values())
                .build()));
    return true;
  }

  /** Returns a key's type and fingerprint, as OpenSSH shows them at a first connection. */
  static String describe(PublicKey key) {
    String type =
        switch (KeyUtils.getKeyType(key)) {
          case KeyPairProvider.SSH_ED25519 -> "ED25519";
          case KeyPairProvider.SSH_RSA -> "RSA";
          case KeyPairProvider.SSH_DSS -> "DSA";
          default -> "ECDSA";
        };
    return type + " " + KeyUtils.getFingerPrint(key);
  }

  /**
   * Reads the key. A damaged key is never replaced automatically, because every client would then
   * warn that the host's identity has changed.
   */
  private static KeyPair read(InputStream in, Path file) {
    String advice = "restore it, or delete it to have a new one made";
    try {
      NamedResource name = NamedResource.ofName("host key");
      // A file that holds no key gives null or an empty list, and so throws here too.
      return SecurityUtils.loadKeyPairIdentities(null, name, in, null).iterator().next();
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new BadInput("the host key " + file + " is damaged; " + advice);
    }
  }

  /**
   * Creates the key. It is written to a temporary file, which only its owner can read while it
   * holds anything. The final move fails if another server has created the key first.
   */
  private static void create(Path file) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    Path partial = Files.createTempFile(folder, ".host-key", ".part");
    try {
      restrictToOwner(partial);
      try (OutputStream out =
          Files.newOutputStream(partial, StandardOpenOption.WRITE, StandardOpenOption.SYNC)) {
        OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(
            KeyUtils.generateKeyPair(KeyPairProvider.SSH_ED25519, 256), "runut", null, out);
      }
      SafeFile.move(partial, file);
    } catch (GeneralSecurityException e) {
      throw new IOException("no ed25519 key could be made", e);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
