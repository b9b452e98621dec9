package runut;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static final List<String> TOP_DOWN =
      List.of(
          "runut",
          "runut.ssh..",
          "runut.tui",
          "runut.tui.terminal..",
          "runut.command..",
          "runut.store..",
          "runut.games..",
          "runut.game..",
          "runut.search..");

  @Test
  void importsPointDownwards() {
    for (int layer = 1; layer < TOP_DOWN.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(TOP_DOWN.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(TOP_DOWN.subList(0, layer).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheListNamesAGame() {
    noClasses()
        .that()
        .resideOutsideOfPackage("runut.games..")
        .and()
        .doNotHaveSimpleName("Games")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("runut.games..")
        .check(CLASSES);
    slices().matching("runut.games.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void aGameHasOnePublicClass() {
    Map<String, Long> publicClasses =
        CLASSES.stream()
            .filter(
                type ->
                    type.getPackageName().startsWith("runut.games.")
                        && type.isTopLevelClass()
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(publicClasses.values()).isNotEmpty().containsOnly(1L);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
