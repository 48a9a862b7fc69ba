package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.internal.instance.TheoremParameter;
import dev.hopcheck.internal.run.Fields;
import dev.hopcheck.internal.run.Site;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How far a proof reaches beyond the range of an {@code int}.
 *
 * <p>A count stands where code has an {@code int}, and is an integer of any size. Sums, products
 * and quotients with a count are exact, and are counts. It can be compared, kept and passed on. For
 * anything else it must be shown to fit an {@code int}, so no model meets a number out of its
 * range. Code that is given no count never has one, and means just what it does in Java.
 *
 * @param anyTableSize whether a set, a map or a list may have 2^31 entries and more
 * @param parameters the names of the theorem's parameters that are counts
 */
public record LargeCounts(boolean anyTableSize, Set<String> parameters) {
  /** Every parameter is an {@code int}, and so is the size of every table. */
  public static final LargeCounts NONE = new LargeCounts(false, Set.of());

  private static final Pattern TAKES_COUNTS =
      Pattern.compile(
          "dev/hopcheck/proof/(Bound\\..*|Claim\\.upTo|Chain\\.hybrid)"
              + "|java/lang/(Math\\..*|Integer\\.valueOf)");

  /** The code needs the size of a table or a list to be an int, so no other search can help. */
  public static final class SizeMustFit extends RuntimeException {
    private static final long serialVersionUID = 1;

    private SizeMustFit(Site site) {
      super(
          (site.className().replaceFirst(".*\\.", "").replace('$', '.') + ", line " + site.line())
              + ", needs the size of a set, a map or a list to be an int",
          null,
          false,
          false);
    }
  }

  /**
   * Returns how many entries a table has, in the runs that the theorem is about. A loop that pauses
   * can fill any table in one query, and that must not excuse the query.
   */
  public static Interval tableSizes(World world) {
    return world.counts().anyTableSize() || world.pausesLoops()
        ? Interval.NATURAL
        : Interval.LENGTH;
  }

  /** Returns a count as an {@code int}, and any other number as it is. */
  static Leaf asInt(SymbolicPath path, Leaf number) {
    if (!number.isCount()) {
      return number;
    }
    path.require(
        Ints.within(number.term(), Interval.INT), "it needs a number of queries to be an int");
    return Leaf.of(observed(path, number));
  }

  /**
   * Returns a number for any use but +, - and *, which alone commute with wrapping. Where a proof
   * is built, such a use may choose its games. They must be those that Java builds, at the sizes
   * that any theorem covers.
   */
  static Term observed(SymbolicPath path, Leaf number) {
    if (number.isCount() && path.isPermanent()) {
      Term small =
          Logic.and(
              Term.subterms(List.of(number.term())).stream()
                  .filter(part -> part.is(Symbol.Role.PARAMETER) && part.interval().max() == null)
                  .map(count -> Ints.atMost(count, Ints.of(TheoremParameter.LARGEST)))
                  .toList());
      path.require(
          Logic.implies(small, Ints.within(number.term(), Interval.INT)),
          "the proof depends on a number of queries that overflows in Java");
    }
    return number.term();
  }

  /** Returns a call as a model may be given it. */
  static Call forModel(SymbolicPath path, Call call) {
    if (call.owner().equals("java/lang/Math")) {
      call.arguments().stream()
          .filter(Value::isCount)
          .forEach(
              one -> {
                Term unused = observed(path, (Leaf) one);
              });
    }
    if (call.arguments().stream().noneMatch(Value::isCount)
        || TAKES_COUNTS.matcher(call.owner() + "." + call.name()).matches()) {
      return call;
    }
    List<Value> arguments =
        call.arguments().stream()
            .map(one -> one instanceof Leaf number ? asInt(path, number) : one)
            .toList();
    return new Call(call.owner(), call.name(), call.descriptor(), arguments);
  }

  /**
   * Returns a layer's arguments, with a count wherever its class is ever given one. So the game
   * that an author writes for the index 0 is the first of a hybrid over a count.
   */
  public static List<Value> forLayer(World world, String type, List<Value> arguments) {
    List<Value> all = new ArrayList<>(arguments);
    for (int i = 0; i < all.size() && !world.counts().parameters().isEmpty(); i++) {
      if (all.get(i) instanceof Obj box
          && box.is(Obj.Kind.BOX)
          && box.type().equals(Values.INTEGER)
          && world.takesCounts(List.of(type, i), box.parts().get(0).isCount())) {
        all.set(i, Values.box(Values.INTEGER, new Leaf(box.term(0), Leaf.Width.COUNT)));
      }
    }
    return List.copyOf(all);
  }

  /** A reduction that is given a count, as a hybrid's is, counts with each int that can change. */
  static void prepare(Vm vm, Obj made, List<? extends Value> arguments) {
    if (!made.is(Obj.Kind.INSTANCE)
        || vm.path().world().counts().parameters().isEmpty()
        || !Values.holdCount(arguments)) {
      return;
    }
    List<Classes.Member> members = vm.classes().fields(made.type());
    for (Field field : Fields.of(vm.classes().load(made.type()))) {
      String owner = org.objectweb.asm.Type.getInternalName(field.getDeclaringClass());
      int index = members.indexOf(new Classes.Member(owner, field.getName(), "I"));
      if (index >= 0 && !Modifier.isFinal(field.getModifiers())) {
        made.fill(index, new Leaf(Ints.ZERO, Leaf.Width.COUNT));
      }
    }
  }

  /** Returns what a field holds after a write. One that has held a count keeps to counts. */
  static Value written(Value old, Value value) {
    return old.isCount() ? ((Leaf) old).with(((Leaf) value).term()) : value;
  }

  /** Lets code have the size of a table or a list as an {@code int}. */
  static void fitSize(Vm vm, Term size) {
    Term fits = Ints.atMost(size, Ints.of(Integer.MAX_VALUE));
    if (vm.path().world().pausesLoops()) {
      vm.path().require(fits, "the size of a set, a map or a list may not fit an int");
    } else if (vm.path().world().counts().anyTableSize() && !vm.path().proves(fits)) {
      throw new SizeMustFit(vm.site());
    }
    vm.path().assume(Ints.within(size, Interval.LENGTH));
  }
}
