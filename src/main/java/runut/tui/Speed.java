package runut.tui;

import java.util.List;
import runut.game.BadInput;
import runut.game.Text;
import runut.search.Job;

/** How fast a watched search runs, in steps a second. */
record Speed(int rate) {
  static final Speed USUAL = new Speed(5);
  static final Speed FLAT_OUT = new Speed(Job.FLAT_OUT);

  private static final List<Integer> NOTCHES = List.of(1, 2, 5, 10, 30, 100, 1000, 10_000, 100_000);

  static Speed parse(String typed) {
    try {
      return typed.equalsIgnoreCase("max")
          ? FLAT_OUT
          : new Speed((int) Text.number("speed", typed, 1, 1_000_000));
    } catch (BadInput notANumber) {
      throw new BadInput(
          "a speed is 1 to 1,000,000 steps a second, or max, not " + Text.quote(typed));
    }
  }

  boolean isFlatOut() {
    return rate == Job.FLAT_OUT;
  }

  Speed faster() {
    return isFlatOut()
        ? this
        : NOTCHES.stream()
            .filter(notch -> notch > rate)
            .findFirst()
            .map(Speed::new)
            .orElse(FLAT_OUT);
  }

  Speed slower() {
    return new Speed(
        NOTCHES.stream().filter(notch -> isFlatOut() || notch < rate).reduce(1, Math::max));
  }

  String text() {
    return isFlatOut() ? "flat out" : Text.count(rate, "step") + " a second";
  }
}
