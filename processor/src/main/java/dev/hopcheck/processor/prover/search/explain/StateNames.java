package dev.hopcheck.processor.prover.search.explain;

import static java.util.Objects.requireNonNull;

import dev.hopcheck.internal.generated.FromField;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.prover.symbolic.game.GameForm;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Names each variable of two state patterns by its way from a game, as in {@code left.inner.key}.
 */
final class StateNames {
  private static final String UNUSED =
      "A value that is `unused` has not been looked at, so its draw can be put off.";
  private static final String COINS =
      "Coins such as `r1` have not been looked at, so their draws can be put off.";

  private final Classes classes;
  private final Map<Symbol, String> names = new HashMap<>();
  private final Map<Symbol, String> letters = new LinkedHashMap<>();
  private final IdentityHashMap<Value, String> ways = new IdentityHashMap<>();
  private final Map<FunctionForm, String> functions = new LinkedHashMap<>();
  private final Map<String, Value> entries = new HashMap<>();
  private final Set<Symbol> logarithms = new HashSet<>();
  private final Set<Symbol> arguments = new HashSet<>();
  private final IdentityHashMap<Obj, String> seen = new IdentityHashMap<>();
  private final List<BiFunction<Phrases, Substitution, String>> shapes = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private boolean inArgument;

  StateNames(Classes classes, List<GameForm> games, List<Value> patterns) {
    this.classes = classes;
    for (int side = 0; side < games.size(); side++) {
      List<GameForm.Layer> layers = games.get(side).layers();
      for (int depth = 0; depth < layers.size(); depth++) {
        layer(
            layers.get(depth),
            ((Obj) patterns.get(side)).object(depth),
            (side == 0 ? "left" : "right") + ".inner".repeat(depth));
      }
      // For bad events, the prover adds a set for each random function: the keys read so far.
      List<Value> parts = ((Obj) patterns.get(side)).parts();
      for (int i = layers.size(); i < parts.size(); i++) {
        if (((Obj) parts.get(i)).is(Kind.TABLE)) {
          visit(
              parts.get(i), (side == 0 ? "left" : "right") + "KeysRead" + (i - layers.size() + 1));
        }
      }
    }
  }

  /** Returns a field's way, or else a letter for what the prover has made up. */
  String of(Symbol symbol) {
    if (!names.containsKey(symbol) && !letters.containsKey(symbol)) {
      String stem =
          switch (symbol.role()) {
            case DRAW -> "r";
            case RANDOM_FUNCTION -> "s";
            default -> "x";
          };
      int number = 1;
      while (letters.containsValue(stem + number) || names.containsValue(stem + number)) {
        number++;
      }
      letters.put(symbol, stem + number);
      remarks.add(
          switch (stem) {
            case "r" -> COINS;
            case "s" -> "Coins such as `s1` are drawn once, at the start.";
            default -> "A letter such as `x1` stands for some value.";
          });
    }
    return requireNonNull(names.getOrDefault(symbol, letters.get(symbol)));
  }

  /** Returns the letters that have been made up so far. */
  Map<Symbol, String> letters() {
    return letters;
  }

  /** Returns the way to a part of the patterns. */
  Optional<String> wayTo(Value part) {
    return Optional.ofNullable(ways.get(part));
  }

  /** Spells a way into the values of a map, which comes as positions, with the names of fields. */
  String inEntry(String map, List<String> steps) {
    StringBuilder way = new StringBuilder();
    Value part = entries.get(map);
    for (String step : steps) {
      if (!(part instanceof Obj object) || !step.matches("\\d+")) {
        return way + "." + step;
      }
      int index = Integer.parseInt(step);
      way.append(object.is(Kind.RECORD) ? "." + fields(object).get(index) : "");
      part = object.parts().get(index);
    }
    return way.toString();
  }

  /** Names an argument of a query, and returns what its case says, such as which constant it is. */
  List<String> argument(Value value, String name, Phrases phrases) {
    int before = shapes.size();
    inArgument = false;
    visit(value, name);
    List<BiFunction<Phrases, Substitution, String>> own = shapes.subList(before, shapes.size());
    List<String> said =
        own.stream().map(one -> one.apply(phrases, Substitution.of(Map.of()))).toList();
    own.clear();
    return said;
  }

  /** Names each cell in the terms after the field that holds its random function. */
  void nameCells(Collection<Term> terms) {
    for (Term term : Term.subterms(terms)) {
      functions.forEach(
          (function, way) -> {
            if (function.owns(term)) {
              names.putIfAbsent(term.symbol(), way + partOf(function, term));
            }
          });
    }
  }

  /** A value of several draws has a cell for each. */
  private static String partOf(FunctionForm function, Term cell) {
    return function.holes().size() == 1
        ? ""
        : "#" + (1 + function.holes().indexOf(cell.symbol().name().part(0)));
  }

  boolean isField(Term variable) {
    return names.containsKey(variable.symbol());
  }

  /** Returns whether the variable is the logarithm of the group element that has its name. */
  boolean isLogarithm(Term term) {
    return term.is(Term.Op.APPLY) && logarithms.contains(term.symbol());
  }

  /** Returns whether the variable only keeps an argument of a constructor. */
  boolean isArgument(Term variable) {
    return arguments.contains(variable.symbol());
  }

  /** Returns what the patterns say by themselves, such as that a flag is set. */
  List<String> shapes(Phrases phrases, Substitution solution) {
    return shapes.stream().map(shape -> shape.apply(phrases, solution)).toList();
  }

  List<String> remarks() {
    return remarks;
  }

  private void layer(GameForm.Layer layer, Obj state, String path) {
    RecordComponent[] kept = classes.load(layer.state()).getRecordComponents();
    List<Classes.Member> fields = classes.fields(state.type());
    for (int i = 0; i < fields.size(); i++) {
      String name = fields.get(i).name();
      inArgument =
          kept != null
              && Stream.of(kept)
                  .map(component -> component.getAnnotation(FromField.class))
                  .noneMatch(source -> source != null && source.value().equals(name));
      visit(state.parts().get(i), path + "." + name);
    }
  }

  private void visit(Value value, String path) {
    ways.putIfAbsent(value, path);
    if (value instanceof Obj object && object.data() instanceof FunctionForm function) {
      functions.putIfAbsent(function, path);
    }
    if (value instanceof Leaf leaf) {
      leaf(leaf, path);
      return;
    }
    Obj object = (Obj) value;
    String earlier = object.kind().hasIdentity() ? seen.putIfAbsent(object, path) : null;
    if (earlier != null && !object.is(Kind.ENUM)) {
      return;
    }
    switch (object.kind()) {
      case NULL -> say(path + " = null");
      case ENUM -> say(path + " = " + object.object(0).data());
      case TEXT -> say(path + " = \"" + object.data() + "\"");
      case BOX, BITS, ATOM -> visit(object.parts().get(0), path);
      case RESIDUE -> visit(object.parts().get(1), path);
      case ELEMENT -> {
        ways.putIfAbsent(object.parts().get(1), path);
        element(object.term(1), path);
      }
      case OPTIONAL -> {
        if (object.parts().isEmpty()) {
          say(path + " = ⊥");
        }
        object.parts().forEach(part -> visit(part, path));
      }
      case RECORD, INSTANCE -> {
        List<String> fields = fields(object);
        for (int i = 0; i < Math.min(fields.size(), object.parts().size()); i++) {
          visit(object.parts().get(i), path + "." + fields.get(i));
        }
      }
      case SEQUENCE -> {
        List<String> parts = List.of(".size()", ".nulls", "[0].length()", ".joined");
        for (int i = 0; i < parts.size(); i++) {
          visit(object.parts().get(i), path + parts.get(i));
        }
      }
      case ARRAY, LIST, LAMBDA -> {
        for (int i = 0; i < object.parts().size(); i++) {
          visit(object.parts().get(i), path + "[" + i + "]");
        }
      }
      case TABLE -> {
        List<Table> filled =
            Table.holders(object).stream()
                .map(holder -> (Table) holder.data())
                .filter(table -> table.base() != null)
                .toList();
        for (int i = 0; i < Math.max(1, filled.size()); i++) {
          table(
              filled.isEmpty() ? (Table) object.data() : filled.get(i),
              filled.size() > 1 ? path + "[" + i + "]" : path);
        }
      }
      case FUNCTION ->
          object.parts().stream()
              .skip(1)
              .forEach(
                  part ->
                      visit(
                          part,
                          object.data() instanceof FunctionForm
                              ? "known(" + path + ")"
                              : path + "(·)"));
      default -> {}
    }
  }

  private List<String> fields(Obj object) {
    if (Site.isUsers(object.type().replace('/', '.'))) {
      return classes.fields(object.type()).stream().map(Classes.Member::name).toList();
    }
    return Stream.ofNullable(classes.load(object.type()).getRecordComponents())
        .flatMap(Stream::of)
        .map(RecordComponent::getName)
        .toList();
  }

  private void leaf(Leaf leaf, String path) {
    Term term = leaf.term();
    if (term.is(Symbol.Role.VARIABLE)) {
      name(term, path);
      if (term.sort() == Sort.BITS && term.argument(0).is(Symbol.Role.VARIABLE)) {
        name(term.argument(0), "|" + path + "|");
      }
    } else if (leaf.width() == Leaf.Width.BOOLEAN && Ints.isConstant(term)) {
      say(path + " = " + leaf.truth().equals(Logic.TRUE));
    } else if (term.is(Symbol.Role.DRAW) && !names.containsKey(term.symbol())) {
      name(term, path);
      say("unused(" + path + ")");
      remarks.add(UNUSED);
    } else if (!inArgument) {

      shapes.add((phrases, solution) -> path + " = " + phrases.term(solution.apply(term)));
    }
  }

  private void element(Term logarithm, String path) {
    if (logarithm.is(Symbol.Role.VARIABLE)) {
      name(logarithm, path);
      logarithms.add(logarithm.symbol());
    } else if (!inArgument) {

      shapes.add((phrases, solution) -> path + " = " + phrases.element(solution.apply(logarithm)));
    }
  }

  private void table(Table table, String path) {
    Table.Base base = table.base();
    if (base == null) {
      say(path + " = ∅");
      return;
    }
    boolean set =
        base.pattern() instanceof Obj value && value.is(Kind.OPTIONAL) && value.parts().isEmpty();
    name(base.members(), set ? path : "keys(" + path + ")");
    name(base.values(), "values(" + path + ")");
    entries.put(path, base.pattern());
    Term.subterms(List.of(base.paired())).stream()
        .filter(part -> part.is(Symbol.Role.VARIABLE))
        .forEach(part -> name(part, "paired(" + path + ")"));
    base.ceilings().values().stream()
        .filter(part -> part.is(Symbol.Role.VARIABLE))
        .forEach(part -> name(part, "ceiling(" + path + ")"));
    if (base.family().isPresent()) {
      functions.putIfAbsent(base.family().get(), path);
      remarks.add("`" + path + "` is read as the known part of a random function.");
    }
  }

  private void name(Term variable, String name) {
    names.putIfAbsent(variable.symbol(), name);
    if (inArgument) {
      arguments.add(variable.symbol());
    }
  }

  private void say(String fact) {
    if (!inArgument) {
      shapes.add((phrases, solution) -> fact);
    }
  }
}
