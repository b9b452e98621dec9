package runut.ssh;

import java.io.PrintStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.apache.sshd.common.session.Session;
import runut.game.Text;

/** The host's log. Whatever a client sent is cleaned before it reaches the host's terminal. */
record Log(PrintStream out) {
  void note(String event) {
    out.println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + Text.clean(event));
  }

  void note(Session session, String event) {
    String user = session.getUsername();
    note(
        String.valueOf(session.getRemoteAddress()).replace("/", "")
            + (user == null ? "" : " " + Text.quote(user))
            + " "
            + event);
  }
}
