package dev.hopcheck.processor.generate;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.hopcheck.internal.generated.Blueprint;
import dev.hopcheck.internal.generated.FromField;
import dev.hopcheck.processor.read.GameModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/** Writes the builders and the state records of the games in one top-level class. */
public final class GamesWriter {
  private static final Set<String> METHODS_OF_OBJECT =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  private GamesWriter() {}

  public static JavaFile write(List<GameModel> games) {
    GameModel first = games.get(0);
    TypeSpec.Builder holder =
        Sources.holder(first.builders().simpleName(), first.isPublic())
            .addJavadoc("Describes the games of {@code $L}.\n", first.type().simpleNames().get(0));
    Set<String> builders = new HashSet<>();
    for (GameModel game : games) {
      String simple = game.type().simpleName();
      // Some file systems would take two state records that differ only in case for one.
      boolean unique =
          games.stream().filter(g -> g.type().simpleName().equalsIgnoreCase(simple)).count() == 1;
      String name = unique ? simple : String.join("", game.type().simpleNames());
      while (!builders.add(name.toLowerCase(Locale.ROOT))) {
        name += "_";
      }
      ClassName state = game.builders().nestedClass(name + "State");
      List<TypeVariableName> variables = new ArrayList<>(game.variables());
      if (game.isReduction()) {
        Set<String> taken =
            variables.stream()
                .map(TypeVariableName::name)
                .collect(Collectors.toCollection(HashSet::new));
        variables.add(TypeVariableName.get(fresh("I", taken)));
      }
      for (GameModel.ConstructorModel maker : game.makers()) {
        holder.addMethod(builder(game, maker, builderName(name), state, variables));
      }
      holder.addType(stateRecord(game, state, variables));
    }
    return Sources.file(first.type(), holder);
  }

  /** Turns {@code SendLeft} into {@code sendLeft}, and {@code PRFReal} into {@code prfReal}. */
  private static String builderName(String name) {
    int capitals = 0;
    while (capitals < name.length() && Character.isUpperCase(name.charAt(capitals))) {
      capitals++;
    }
    if (capitals > 1 && capitals < name.length() && Character.isLowerCase(name.charAt(capitals))) {
      capitals--;
    }
    String lower = name.substring(0, capitals).toLowerCase(Locale.ROOT) + name.substring(capitals);
    return SourceVersion.isKeyword(lower)
            || lower.equals("yield")
            || METHODS_OF_OBJECT.contains(lower)
        ? lower + "Game"
        : lower;
  }

  private static String fresh(String wanted, Set<String> taken) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  private static MethodSpec builder(
      GameModel game,
      GameModel.ConstructorModel maker,
      String name,
      ClassName state,
      List<TypeVariableName> variables) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc("Describes {@code $L}.\n", game.type().simpleName())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(variables)
            .returns(Sources.game(game.specification(), Sources.generic(state, variables)));
    List<CodeBlock> classes = new ArrayList<>();
    for (TypeName type : List.of(game.type(), game.rawSpecification(), state)) {
      classes.add(CodeBlock.of("$T.class", type));
    }
    List<CodeBlock> arguments = new ArrayList<>();
    Set<String> taken = new HashSet<>(Set.of(Blueprint.class.getSimpleName()));
    for (int i = 0; i < maker.arguments().size(); i++) {
      GameModel.Argument argument = maker.arguments().get(i);
      String parameter = fresh(argument.name(), taken);
      classes.add(CodeBlock.of("$T.class", argument.erasure()));
      if (i == maker.inner()) {
        method.addParameter(
            Sources.game(argument.type(), variables.get(variables.size() - 1)), parameter);
        arguments.add(0, CodeBlock.of("$L, $N", i, parameter));
      } else {
        method.addParameter(argument.type(), parameter);
        boolean isArray = argument.type() instanceof ArrayTypeName;
        arguments.add(CodeBlock.of(isArray ? "(Object) $N" : "$N", parameter));
      }
    }
    return method
        .addStatement(
            "return $T.of($L)\n.$L($L)",
            Blueprint.class,
            CodeBlock.join(classes, ",$W"),
            game.isReduction() ? "reduction" : "oracle",
            CodeBlock.join(arguments, ", "))
        .build();
  }

  private static TypeSpec stateRecord(
      GameModel game, ClassName name, List<TypeVariableName> variables) {
    MethodSpec.Builder components = MethodSpec.constructorBuilder();
    Set<String> taken = new HashSet<>(METHODS_OF_OBJECT);
    if (game.isReduction()) {
      components.addParameter(variables.get(variables.size() - 1), fresh("inner", taken));
    }
    for (GameModel.StateField field : game.state()) {
      AnnotationSpec.Builder source =
          AnnotationSpec.builder(FromField.class).addMember("value", "$S", field.name());
      if (field.hiddenBy() > 0) {
        source.addMember("hiddenBy", "$L", field.hiddenBy());
      }
      components.addParameter(
          ParameterSpec.builder(field.type(), fresh(field.name(), taken))
              .addAnnotation(source.build())
              .build());
    }
    return TypeSpec.recordBuilder(name.simpleName())
        .addJavadoc("The state of {@code $L}.\n", game.type().simpleName())
        .addModifiers(Modifier.PUBLIC)
        .addTypeVariables(variables)
        .recordConstructor(components.build())
        .build();
  }
}
