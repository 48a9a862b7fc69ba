package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Sequence;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import java.util.stream.IntStream;

/** The model of {@code Domain.listsUpTo}. */
final class ListDomains {
  /** Lists that hold anything but strings of one length are taken one length at a time. */
  private static final int LONGEST_BY_CASES = 8;

  private ListDomains() {}

  static Obj of(SymbolicPath path, Term most, Obj elements) {
    path.world().noteListDomain();
    return DomainForm.domain(DomainForm.Form.LISTS_UP_TO, Leaf.of(most), elements);
  }

  /** Returns a list that stands for every one in the domain. */
  static Obj any(ArbitraryValues any, Obj domain, Name name) {
    if (any.role() != Symbol.Role.VARIABLE || !any.arguments().isEmpty()) {
      throw new Stop("a scheme returns a list");
    }
    SymbolicPath path = any.vm().path();
    Obj elements = domain.object(1);
    Term size = Symbol.within(name.child(".size"), any.role(), Interval.LENGTH).apply();
    path.assume(Ints.atMost(size, domain.term(0)));
    if (DomainForm.of(elements).form() == DomainForm.Form.BITS) {
      Term width = elements.term(0);
      Term bits = Symbol.of(name, any.role(), Sort.BITS).apply(Ints.times(size, width));
      Sequences.requireFit(path, size, bits);
      return new Sequence(size, Ints.ZERO, width, bits).make(ListCalls.IMMUTABLE, null);
    }
    int length =
        path.choose(
            size,
            LONGEST_BY_CASES + 1,
            "a list of symbolic length holds something other than bit strings of one length");
    return ListCalls.list(
        any.vm(),
        ListCalls.IMMUTABLE,
        IntStream.range(0, length)
            .<Value>mapToObj(i -> any.in(elements, name.child("." + i)))
            .toList());
  }

  /** Returns the formula that the value is an element. */
  static Term contains(Vm vm, Obj domain, Obj value) {
    Obj elements = domain.object(1);
    if (value.is(Kind.LIST)) {
      return value.parts().stream()
          .map(one -> DomainModel.contains(vm, elements, (Obj) one))
          .reduce(Ints.atMost(Ints.of(value.parts().size()), domain.term(0)), Logic::and);
    }
    if (!Sequence.isList(value) || DomainForm.of(elements).form() != DomainForm.Form.BITS) {
      throw new Stop("a value may be no list of its domain's elements");
    }
    Sequence list = Sequences.read(vm.path(), value);
    return Logic.and(
        Ints.atMost(list.count(), domain.term(0)),
        Logic.or(
            Logic.equal(list.count(), Ints.ZERO), Logic.equal(list.width(), elements.term(0))));
  }
}
