package dev.hopcheck.processor;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.hopcheck.processor.load.ClassBytes;
import dev.hopcheck.processor.load.Jumps;
import dev.hopcheck.processor.prover.kernel.Judgement;
import dev.hopcheck.processor.prover.kernel.Kernel;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports point one way, so nothing that is trusted can see the search or the reports. */
final class ArchitectureTest {
  private static final String PROCESSOR = "dev.hopcheck.processor.";
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(HopcheckProcessor.class.getProtectionDomain().getCodeSource().getLocation());

  @ParameterizedTest
  @CsvSource({
    "logic, logic",
    "symbolic, logic symbolic",
    "kernel, logic symbolic kernel",
    "search, logic symbolic kernel search",
    "replay, logic symbolic kernel replay",
    "audit, logic audit"
  })
  void aPartOfTheProverSeesOnlyWhatLiesBelowIt(String part, String allowed) {
    String[] packages =
        Stream.of(allowed.split(" ", -1))
            .map(one -> PROCESSOR + "prover." + one + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(PROCESSOR + "prover." + part + "..")
        .and()
        .resideOutsideOfPackage(PROCESSOR + "prover.search.explain")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(PROCESSOR + ".")
                .and(not(resideInAnyPackage(packages)))
                // Class files are the prover's input.
                .and(not(belongToAnyOf(ClassBytes.class, Jumps.class))))
        .check(MAIN);
  }

  @Test
  void thePackagesFormNoCycle() {
    slices().matching(PROCESSOR + "(**)").should().beFreeOfCycles().check(MAIN);
  }

  /** The kernel takes a game's arguments as the reading of the theorem has left them. */
  @Test
  void theSearchNeitherMakesAGameNorChangesAnObject() {
    noClasses()
        .that()
        .resideInAPackage(PROCESSOR + "prover.search..")
        .should()
        .callConstructor(
            GameForm.Layer.class,
            String.class,
            String.class,
            String.class,
            String.class,
            int.class,
            List.class)
        .orShould()
        .callMethod(Obj.class, "fill", int.class, Value.class)
        .check(MAIN);
  }

  @Test
  void onlyTheKernelMakesAJudgement() {
    classes()
        .that()
        .areAssignableTo(Judgement.class)
        .should()
        .haveModifier(JavaModifier.FINAL)
        .check(MAIN);
    constructors()
        .that()
        .areDeclaredIn(Judgement.class)
        .should()
        .notBePublic()
        .andShould()
        .onlyBeCalled()
        .byClassesThat(equivalentTo(Kernel.class))
        .check(MAIN);
  }
}
