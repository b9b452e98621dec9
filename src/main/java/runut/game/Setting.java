package runut.game;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Something that {@code set} changes, to one of a few values. */
public record Setting(
    String name,
    String help,
    List<String> values,
    Supplier<String> value,
    Consumer<String> change) {}
