package runut.games.queens;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.Test;
import runut.command.Parser;
import runut.game.Game;
import runut.game.cost.Sample;
import runut.games.congklak.Congklak;
import runut.testing.Runs;

/** What the shell does with a game that is unlike those that runut comes with. */
class OwnGameInTheShellTest {
  /** Returns the game of queens, but with {@code result} as the result of one method. */
  private static Game<?> queensWith(String method, Object result) {
    InvocationHandler handler =
        (proxy, called, arguments) ->
            called.getName().equals(method) ? result : called.invoke(Queens.game(), arguments);
    return (Game<?>)
        Proxy.newProxyInstance(Game.class.getClassLoader(), new Class<?>[] {Game.class}, handler);
  }

  @Test
  void aGamesNameComesBeforeTheAliasOfAnother() {
    Parser parser = new Parser(List.of(Congklak.game(), queensWith("name", "kalah")), null);
    assertThat(parser.parse(List.of("solve", "kalah")).game())
        .extracting(Game::title)
        .isEqualTo("Queens");
  }

  @Test
  void benchReportsSamplesEvenWithNoFixedJobs() {
    QueensSolvers solvers =
        new QueensSolvers() {
          @Override
          public List<String> benchmarks() {
            return List.of();
          }

          @Override
          public List<Sample> samples(int size) {
            List<String> jobs = List.of("solve queens --size 3", "solve queens --size 4");
            return List.of(new Sample("Boards", "small", "empty", 0, jobs));
          }
        };
    Game<?> game = queensWith("solvers", solvers);
    assertThat(Runs.shell(game, "bench --time 60").out()).contains("1 solved and 1 impossible");
    assertThat(Runs.shell(game, "bench --time 60 --json").out())
        .isEqualTo(
            """
            {"results":[],"samples":[{"board":"small","kind":"empty","depth":0,"positions":2,\
            "solved":1,"impossible":1,"undecided":[]}]}
            """);
  }
}
