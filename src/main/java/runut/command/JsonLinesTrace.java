package runut.command;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import runut.game.Text;
import runut.search.tree.PathStep;

/** Writes a trace as one JSON object for each step. */
record JsonLinesTrace(Writer out) implements Trace.Format {
  @Override
  public void step(PathStep step) throws IOException {
    JsonWriter json = new JsonWriter(out).beginObject();
    json.name("step").value(step.kind() == PathStep.Kind.REJECT ? "prune" : Text.word(step.kind()));
    json.name("depth").value(step.depth()).name("move").value(step.move());
    if (step.reason() != null) {
      json.name("why").value(step.reason().text());
    }
    if (step.kind() == PathStep.Kind.REJECT) {
      json.name("made").value(false);
    }
    if (!step.value().isEmpty()) {
      json.name("value").value(step.value());
    }
    json.endObject();
    out.write('\n');
  }

  @Override
  public void end(long cutAfter) throws IOException {
    if (cutAfter > 0) {
      out.write("{\"cut\":true,\"steps\":" + cutAfter + "}\n");
    }
  }
}
