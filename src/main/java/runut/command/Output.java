package runut.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.program.Fault;
import runut.search.Halt;
import runut.search.Outcome;
import runut.search.Stats;
import runut.store.SafeFile;

/**
 * Standard output as lines of text or of JSON. It has a buffer of its own, without locks, as a
 * listing writes millions of short strings.
 */
final class Output {
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;
  private volatile boolean pipeClosed;

  Output(OutputStream out) {
    this.out = out;
  }

  void line(String line) {
    text(line);
    put('\n');
  }

  void lines(List<String> lines) {
    lines.forEach(this::line);
  }

  /**
   * Returns the JSON fields of an outcome: first those that every answer has, then those that are
   * particular to this answer, then the statistics if there are any.
   */
  static Map<String, Object> fields(Outcome<Answer> outcome, @Nullable Stats stats) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("status", Fault.statusOf(outcome));
    Optional<Answer> answer = outcome.found();
    fields.put(
        "reason",
        outcome instanceof Outcome.Solved ? answer.orElseThrow().headline() : outcome.reason());
    answer.or(outcome::evidence).ifPresent(found -> fields.putAll(found.facts()));
    Fault.in(outcome).ifPresent(fault -> fields.put("fault", fault.fields()));
    if (stats != null) {
      Map<String, Object> figures = new LinkedHashMap<>();
      figures.put("nodes", stats.nodes());
      figures.put("backtracks", stats.backtracks());
      figures.put("millis", stats.millis());
      stats.counters().forEach(count -> figures.put(count.key(), count.value()));
      fields.put("stats", figures);
    }
    return fields;
  }

  /** Writes one JSON object on a line. */
  void json(Map<String, ?> fields) {
    value(fields);
    put('\n');
  }

  private void value(Object value) {
    if (value instanceof String text) {
      string(text);
    } else if (value instanceof List<?> items) {
      put('[');
      for (int at = 0; at < items.size(); at++) {
        if (at > 0) {
          put(',');
        }
        value(items.get(at));
      }
      put(']');
    } else if (value instanceof Map<?, ?> fields) {
      char before = '{';
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        put(before);
        string(field.getKey().toString());
        put(':');
        value(field.getValue());
        before = ',';
      }
      text(fields.isEmpty() ? "{}" : "}");
    } else if (value instanceof BigInteger) {
      string(value.toString());
    } else {
      text(value.toString());
    }
  }

  /** Writes a JSON string. Plain ASCII is copied directly, and anything else is escaped by Gson. */
  private void string(String text) {
    if (length + text.length() + 2 > buffer.length) {
      flush();
    }
    int end = length + 1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || c > '~' || c == '"' || c == '\\' || end + 2 > buffer.length) {
        text(new JsonPrimitive(text).toString());
        return;
      }
      buffer[end++] = (byte) c;
    }
    buffer[length] = '"';
    buffer[end] = '"';
    length = end + 1;
  }

  private void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    for (int from = 0; from < bytes.length; ) {
      if (length == buffer.length) {
        flush();
      }
      int count = Math.min(bytes.length - from, buffer.length - length);
      System.arraycopy(bytes, from, buffer, length, count);
      from += count;
      length += count;
    }
  }

  private void put(int b) {
    if (length == buffer.length) {
      flush();
    }
    buffer[length++] = (byte) b;
  }

  /**
   * Writes out the buffer. Throws {@link Halt} if that fails, as it does once a reader such as
   * {@code head} has ended.
   */
  void flush() {
    try {
      out.write(buffer, 0, length);
      out.flush();
    } catch (IOException e) {
      pipeClosed = isClosedPipe(out);
      throw new Halt(Halt.Why.ASKED, "standard output failed: " + SafeFile.causeOf(e));
    } finally {
      length = 0;
    }
  }

  /** Whether a write has failed because the program that read the output has ended. */
  boolean pipeIsClosed() {
    return pipeClosed;
  }

  /**
   * Tells a closed pipe from a full disk or any other failure. Java gives them all one type of
   * exception, whose message is in the user's language, so the stream itself is examined. A closed
   * pipe is a valid descriptor that has no position and refuses a further write.
   */
  private static boolean isClosedPipe(OutputStream failed) {
    if (!(failed instanceof FileOutputStream file)) {
      return false;
    }
    FileChannel channel = file.getChannel();
    // A non-blocking pipe that is merely full takes no bytes here, but it does not throw.
    return !fails(channel::size)
        && fails(channel::position)
        && fails(() -> channel.write(ByteBuffer.wrap(new byte[] {'\n'})));
  }

  private interface ChannelCall {
    long run() throws IOException;
  }

  private static boolean fails(ChannelCall call) {
    try {
      call.run();
      return false;
    } catch (IOException e) {
      return true;
    }
  }
}
