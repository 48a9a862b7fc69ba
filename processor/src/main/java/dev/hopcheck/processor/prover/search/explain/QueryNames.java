package dev.hopcheck.processor.prover.search.explain;

import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.report.result.StopPlaces;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the names of a query's parameters in class files, which have them under -g or -parameters.
 */
final class QueryNames {
  private QueryNames() {}

  static StopPlaces.Query of(Method query, List<GameForm> games, Classes classes) {
    List<String> types = games.stream().map(game -> game.layers().get(0).type()).toList();
    List<String> names =
        types.stream()
            .flatMap(type -> inCode(query, classes.node(type).methods).stream())
            .findFirst()
            .orElseGet(() -> declared(query));
    return new StopPlaces.Query(
        query.getName(), names, types.stream().map(type -> type.replace('/', '.')).toList());
  }

  private static List<String> declared(Method query) {
    Parameter[] parameters = query.getParameters();
    return IntStream.range(0, parameters.length)
        .mapToObj(
            i ->
                parameters[i].isNamePresent()
                    ? parameters[i].getName()
                    : StopPlaces.Query.unnamed(i))
        .toList();
  }

  /** A game may take narrower types than its interface, so only the number of them is compared. */
  private static Optional<List<String>> inCode(Method query, List<MethodNode> methods) {
    List<MethodNode> fitting =
        methods.stream()
            .filter(
                one ->
                    one.name.equals(query.getName())
                        && (one.access & (Opcodes.ACC_BRIDGE | Opcodes.ACC_STATIC)) == 0)
            .filter(one -> Type.getArgumentTypes(one.desc).length == query.getParameterCount())
            .toList();
    return fitting.stream()
        .filter(one -> fitting.size() == 1 || one.desc.equals(Type.getMethodDescriptor(query)))
        .map(QueryNames::namesIn)
        .filter(names -> names.size() == query.getParameterCount())
        .findFirst();
  }

  private static List<String> namesIn(MethodNode method) {
    if (method.parameters != null) {
      return method.parameters.stream().flatMap(one -> Stream.ofNullable(one.name)).toList();
    }
    List<String> names = new ArrayList<>();
    int next = 1;
    for (Type type : Type.getArgumentTypes(method.desc)) {
      int slot = next;
      Stream.ofNullable(method.localVariables)
          .flatMap(List::stream)
          .filter(local -> local.index == slot)
          .findFirst()
          .ifPresent(local -> names.add(local.name));
      next += type.getSize();
    }
    return names;
  }
}
