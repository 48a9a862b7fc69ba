package dev.hopcheck.processor.prover.kernel;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Substitution;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.SymbolicPath;
import dev.hopcheck.processor.prover.symbolic.game.GamePath;
import dev.hopcheck.processor.prover.symbolic.game.Queries;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Table;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.ValueShape;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A table may file each key under a label that says how the key was made, and holds no secret. That
 * is another game, which runs like the first until two keys with different labels are equal. {@link
 * HiddenCollisions} bounds the probability of that.
 *
 * <p>A key is a term in the query's arguments, in cells of the game's own random functions, and in
 * the call's draws. With neither of those it is its own label. With cells, its label is the term's
 * form and the parts that hold no secret. With a draw, its label is one that no later call has.
 */
public final class HiddenKeys {
  private static final Name PART = Name.root("part");

  /** The first mark in the shape of a label. */
  private enum Made {
    FROM_QUERY,
    FROM_CELLS,
    FROM_DRAWS
  }

  /** A key that a call looks up in a table, and perhaps stores there. */
  public record Access(Object table, FlatValue key, FlatValue label, boolean stores) {}

  private final Name side;
  private final Set<Object> chosen;
  private final Set<Term> hoisted = new HashSet<>();

  /** A random function is chosen by its form, and a set or a map by {@link #idOf}. */
  public HiddenKeys(Name side, Set<Object> chosen) {
    this.side = side;
    this.chosen = chosen;
  }

  /** Returns what stands for one of the objects that the constructors have left. */
  public static Object idOf(Name side, int index) {
    return List.of(side, index);
  }

  /** Returns whether nothing was ever put in a set or a map, which can be changed. */
  public static boolean isBlank(Obj object) {
    return object.data() instanceof Table table
        && table.keys() == null
        && object.type().matches("java/util/(Linked)?Hash(Set|Map)");
  }

  /** Returns the constructors' paths with the chosen tables, if they are blank, hidden. */
  List<GamePath> hide(List<GamePath> start) {
    hoisted.addAll(Hoist.cells(start));
    return start.stream().map(this::hide).toList();
  }

  private GamePath hide(GamePath start) {
    GamePath copy = start.map(term -> term);
    Map<Obj, Obj> hidden = new HashMap<>();
    List<Obj> objects = List.copyOf(GamePath.objects(copy.state()));
    for (int i = 0; i < objects.size(); i++) {
      Obj object = objects.get(i);
      if (chosen.contains(idOf(side, i)) && isBlank(object) && object.parts().isEmpty()) {
        hidden.put(object, hiddenTable(idOf(side, i), object.type()));
      }
    }
    for (Obj holder : objects) {
      for (int i = 0; i < holder.parts().size(); i++) {
        Obj table = hidden.get(holder.parts().get(i));
        if (table != null && holder.is(Kind.TABLE)) {
          throw new Stop("a table with hidden keys has a view");
        } else if (table != null) {
          holder.fill(i, table);
        }
      }
    }
    return Lazy.of(
        copy, chosen::contains, function -> hiddenTable(List.of(function), "java/util/HashMap"));
  }

  private static Obj hiddenTable(Object id, String type) {
    Obj labels = Obj.value(Kind.TABLE, type, Table.empty(Optional.empty()));
    return Obj.value(Kind.HIDDEN_TABLE, type, id, labels);
  }

  /** Returns whether the query alone settles the term. */
  public static boolean isPublic(Term term) {
    return !Hits.isRandom(term)
        && Term.subterms(List.of(term)).stream()
            .allMatch(part -> !part.is(Symbol.Role.VARIABLE) || Queries.isArgument(part));
  }

  /** Returns the label of a key that a call uses in this state. */
  FlatValue labelOf(FlatValue key, Value before) {
    for (Term part : Term.subterms(key.terms())) {
      boolean secret = part.is(Symbol.Role.DRAW) || isOwnCell(part, before);
      boolean atomic = part.is(Symbol.Role.RANDOM_FUNCTION) || part.is(Symbol.Role.VARIABLE);
      List<Term> settled = secret ? part.arguments() : atomic ? List.of(part) : List.of();
      if (!settled.stream().allMatch(HiddenKeys::isPublic)) {
        throw new Stop("a hidden key depends on more than the query and the game's own secrets");
      }
    }
    if (!Term.draws(key.terms()).isEmpty()) {
      return new FlatValue(new ValueShape(List.of(Made.FROM_DRAWS, key), "draws"), List.of());
    }
    if (key.terms().stream().allMatch(HiddenKeys::isPublic)) {
      return new FlatValue(
          new ValueShape(List.of(Made.FROM_QUERY, key.shape()), "query"), key.terms());
    }
    // In the order of the arguments, a label is most likely to match another table's key.
    List<Term> parts =
        key.terms().stream()
            .flatMap(HiddenKeys::publicParts)
            .distinct()
            .sorted(Comparator.comparing(Term::toString))
            .toList();
    FlatValue form =
        key.map(
            new Substitution(
                part -> parts.contains(part) ? blank(part, parts.indexOf(part)) : null));
    return new FlatValue(
        new ValueShape(List.of(Made.FROM_CELLS, form), "cells"),
        FlatValue.ofData(parts.stream().map(Leaf::of).toList()).terms());
  }

  private boolean isOwnCell(Term term, Value state) {
    return (ReadCells.isCell(term, state) || hoisted.contains(term))
        && term.symbol().name().isWithin(side);
  }

  private static Stream<Term> publicParts(Term term) {
    return isPublic(term)
        ? Stream.of(term).filter(part -> !part.isFixed())
        : term.arguments().stream().flatMap(HiddenKeys::publicParts);
  }

  private static Term blank(Term part, int index) {
    Symbol blank = Symbol.of(PART.child("" + index), Symbol.Role.OPAQUE, part.sort());
    return blank.sized() ? blank.apply(BitStrings.length(part)) : blank.apply();
  }

  /** Drops the entries whose labels no later call has. */
  static void forgetDraws(SymbolicPath path, Value state) {
    for (Obj object : GamePath.objects(state)) {
      if (object.data() instanceof Table table
          && table.keys() != null
          && table.keys().shape().marks().contains(Made.FROM_DRAWS)) {
        object.setData(path, Table.empty(Optional.empty()));
      }
    }
  }
}
