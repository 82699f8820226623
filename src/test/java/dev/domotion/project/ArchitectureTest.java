package dev.domotion.project;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.domotion.internal.Bridge;
import dev.domotion.internal.browser.compat.Gsons;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.domotion";
  private static final String INTERNAL = ROOT + ".internal.";

  /** From the bottom up. A part may use those before it. */
  private static final List<String> PARTS =
      List.of("support", "browser", "capture", "draw", "verdict", "review", "animate", "cli");

  /** The part to which each public package belongs, by its name under the root. */
  private static final Map<String, String> PUBLIC_PACKAGES =
      Map.ofEntries(
          entry(".error", "support"),
          entry(".image", "support"),
          entry(".compare", "support"),
          entry(".options", "capture"),
          entry(".plugin", "capture"),
          entry(".export", "capture"),
          entry("", "verdict"),
          entry(".selenium", "review"),
          entry(".stale", "review"),
          entry(".junit", "review"),
          entry(".animate", "animate"));

  @Test
  void everyInternalClassLiesInAPart() {
    assertThat(MainClasses.ALL.stream().map(ArchitectureTest::part).distinct())
        .containsExactlyInAnyOrderElementsOf(PARTS);
  }

  @Test
  void partsUseOnlyThoseBeforeThem() {
    assertThat(
            MainClasses.ALL.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .filter(use -> rank(use.getTargetClass()) > rank(use.getOriginClass())))
        .isEmpty();
  }

  @Test
  void packagesHaveNoCyclesButForTheBridgeToTheRootPackage() {
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(belongToAnyOf(Bridge.class), alwaysTrue())
        .check(MainClasses.ALL);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            MainClasses.ALL.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName))
                .values())
        .allMatch(namesakes -> namesakes.size() == 1);
  }

  @Test
  void theStagesThatNeedNoBrowserDoNotKnowPlaywright() {
    noClasses()
        .that()
        .resideInAnyPackage(
            internal("support", "draw.scene", "draw.style", "draw.layout", "draw.paint"))
        .or()
        .resideInAnyPackage(internal("verdict", "review"))
        .or()
        .resideInAnyPackage(ROOT + ".image", ROOT + ".compare", ROOT + ".stale")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.microsoft.playwright..")
        .check(MainClasses.ALL);
  }

  @Test
  void librariesThatUsersMayLackStayInTheirFrontEnd() {
    confine("org.junit..", ROOT + ".junit");
    confine("picocli..", INTERNAL + "cli..");
    confine("org.openqa..", ROOT + "..selenium");
    confine("org.apache.maven..", INTERNAL + "cli.maven");
  }

  @Test
  void everyGsonComesFromTheOneThatKnowsRecords() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Gsons.class)
        .should()
        .callConstructor(Gson.class)
        .orShould()
        .callConstructor(GsonBuilder.class)
        .check(MainClasses.ALL);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(MainClasses.ALL.stream().map(JavaClass::getPackage).distinct())
        .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
  }

  private static void confine(String library, String frontEnd) {
    noClasses()
        .that()
        .resideOutsideOfPackage(frontEnd)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MainClasses.ALL);
  }

  private static String[] internal(String... names) {
    return Stream.of(names).map(name -> INTERNAL + name + "..").toArray(String[]::new);
  }

  private static int rank(JavaClass type) {
    return PARTS.indexOf(part(type));
  }

  private static String part(JavaClass type) {
    String name = type.getPackageName();
    if (name.startsWith(INTERNAL)) {
      return name.substring(INTERNAL.length()).replaceFirst("\\..*", "");
    }
    String owner = name.equals(Bridge.class.getPackageName()) ? ROOT : name;
    return PUBLIC_PACKAGES.getOrDefault(owner.substring(ROOT.length()), name);
  }
}
