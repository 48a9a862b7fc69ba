package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.internal.instance.SchemeMethod;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Name;
import dev.hopcheck.processor.prover.logic.Size;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Symbol;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import java.util.Optional;

/** How many values a domain has, and how many a draw is uniform on. */
public final class DomainSizes {
  private static final Name UNIFORM = Name.root("uniform ");

  private DomainSizes() {}

  public static Size of(Obj domain) {
    DomainForm space = DomainForm.of(domain);
    return switch (space.form()) {
      case RANGE -> Size.of(Ints.plus(Ints.minus(domain.term(1), domain.term(0)), Ints.ONE));
      case BITS -> Size.ofBits(domain.term(0));
      case RESIDUES, ELEMENTS -> Size.of(domain.term(0));
      case NONZERO -> Size.of(Ints.minus(domain.term(0), Ints.ONE));
      case PAIRS, RECORDS ->
          domain.parts().stream().map(part -> of((Obj) part)).reduce(Size.ONE, Size::times);
      case LISTED -> Size.of(Ints.of(domain.parts().size()));
      case WHOLE, SUBSET, BITS_UP_TO, BLOCKS_UP_TO, LISTS_UP_TO ->
          ofAtoms(domain)
              .orElseThrow(() -> new Stop("the prover has no formula for the size of this domain"));
    };
  }

  /** Returns the size of all of a type variable, or of a part of it that has a name. */
  private static Optional<Size> ofAtoms(Obj domain) {
    DomainForm space = DomainForm.of(domain);
    if (space.form() == DomainForm.Form.WHOLE) {
      return Optional.of(Size.ofType(space.element()));
    }
    return SchemeMethod.isVariable(space.element())
            && domain.term(0).is(Symbol.Role.OPAQUE)
            && domain.term(0).arguments().isEmpty()
        ? Optional.of(Size.ofSet(domain.term(0)))
        : Optional.empty();
  }

  /** Names the function from a coin to a uniform element, if the domain is such a one. */
  public static Optional<Name> pick(Obj domain) {
    return ofAtoms(domain).map(size -> UNIFORM.child(size.toString().replace("|", ""), size));
  }

  /** Returns the size of the domain that the term picks from uniformly, by its one argument. */
  public static Optional<Size> ofPick(Term term) {
    return term.is(Symbol.Role.OPAQUE)
            && term.sort() == Sort.ATOM
            && term.symbol().name().isWithin(UNIFORM)
        ? Optional.of((Size) term.symbol().name().part(0))
        : Optional.empty();
  }

  /** Returns whether the value is plainly a sample of the domain. */
  static boolean isPicked(Obj value, Obj domain) {
    return value.is(Obj.Kind.ATOM)
        && ofPick(value.term(0))
            .filter(size -> ofAtoms(domain).equals(Optional.of(size)))
            .isPresent();
  }
}
