package dev.hopcheck.processor.prover.symbolic.bytecode;

import dev.hopcheck.processor.prover.logic.BitStrings;
import dev.hopcheck.processor.prover.logic.Congruences;
import dev.hopcheck.processor.prover.logic.Interval;
import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Inverses;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Primes;
import dev.hopcheck.processor.prover.logic.Stop;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm;
import dev.hopcheck.processor.prover.symbolic.value.DomainForm.Form;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.FunctionForm;
import dev.hopcheck.processor.prover.symbolic.value.Leaf;
import dev.hopcheck.processor.prover.symbolic.value.LoopEffect;
import dev.hopcheck.processor.prover.symbolic.value.Obj;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Value;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import dev.hopcheck.runtime.RandomFunction;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Models of the classes that games are written with. A group element is its logarithm, so the laws
 * of a cyclic group are those of polynomials modulo its order.
 */
final class RuntimeCalls {
  private RuntimeCalls() {}

  static Value callStatic(Vm vm, Call call) {
    SymbolicPath path = vm.path();
    return switch (call.owner().substring(call.owner().lastIndexOf('/') + 1) + "." + call.shape()) {
      case "Sample.bit/0" -> below(path, Ints.of(2));
      case "Sample.below/1" -> below(path, positive(path, call.term(0)));
      case "Sample.bits/1" -> sample(vm, sized(path, Form.BITS, call));
      case "Sample.function/2" ->
          function(vm, call.expect(0, Kind.DOMAIN), call.expect(1, Kind.DOMAIN));
      case "Sample.outside/2" ->
          noted(
              path,
              call.object(0),
              SampleOutside.sample(
                  vm, call.expect(0, Kind.DOMAIN), TableFactories.asSet(vm, call, 1)));
      case "Bits.zeros/1" -> Values.bits(BitStrings.zeros(length(path, call.term(0))));
      case "Bits.of/1" -> Values.bits(literal(call));
      case "Residue.of/2" -> reduced(Kind.RESIDUE, positive(path, call.term(1)), call.term(0));
      case "Domain.bits/1" -> sized(path, Form.BITS, call);
      case "Domain.bitsUpTo/1" -> sized(path, Form.BITS_UP_TO, call);
      case "Domain.blocksUpTo/2" -> {
        Term all = Ints.times(length(path, call.term(0)), positive(path, call.term(1)));
        path.require(
            Ints.within(all, Interval.LENGTH), "a length may overflow; give the sizes a @Range");
        yield DomainForm.domain(Form.BLOCKS_UP_TO, Leaf.of(call.term(0)), Leaf.of(call.term(1)));
      }
      case "Domain.listsUpTo/2" ->
          ListDomains.of(path, length(path, call.term(0)), call.expect(1, Kind.DOMAIN));
      case "Domain.residues/1" ->
          DomainForm.domain(Form.RESIDUES, path.world().order(positive(path, call.term(0))));
      case "Domain.nonzeroResidues/1" -> {
        path.require(Ints.less(Ints.ONE, call.term(0)), "a modulus may be below 2; mark it @Prime");
        yield DomainForm.domain(Form.NONZERO, path.world().order(call.term(0)));
      }
      case "Domain.pairs/2" ->
          DomainForm.domain(Form.PAIRS, call.expect(0, Kind.DOMAIN), call.expect(1, Kind.DOMAIN));
      case "Domain.records/2" -> RecordDomains.of(vm, call);
      case "Domain.range/2" -> {
        path.require(Ints.atMost(call.term(0), call.term(1)), "a range may be empty");
        yield DomainForm.domain(Form.RANGE, Leaf.of(call.term(0)), Leaf.of(call.term(1)));
      }
      case "Domain.of/1" -> listed(vm, call.expect(0, Kind.LIST).parts());
      default -> throw call.unknown();
    };
  }

  static Value call(Vm vm, Call call) {
    Obj self = call.object(0);
    if (call.shape().equals("equals/1")) {
      return Leaf.of(Equality.builtIn(vm, self, call.object(1)));
    }
    return switch (self.kind()) {
      case BITS -> bits(vm.path(), self.term(0), call);
      case RESIDUE, ELEMENT -> modular(vm.path(), self, call);
      case RECORD -> group(vm.path(), self, call);
      default ->
          switch (self.kind() + "." + call.shape()) {
            case "DOMAIN.sample/0" -> sample(vm, self);
            case "DOMAIN.contains/1" -> Leaf.of(DomainModel.contains(vm, self, call.object(1)));
            case "FUNCTION.apply/1" ->
                noted(
                    vm.path(), call.object(1), Enums.resolve(vm, apply(vm, self, call.object(1))));
            default -> throw call.unknown();
          };
    };
  }

  private static Value below(SymbolicPath path, Term bound) {
    return noted(path, Leaf.of(bound), Leaf.of(DomainModel.below(path, bound)));
  }

  private static Value sample(Vm vm, Obj domain) {
    return noted(vm.path(), domain, DomainModel.sample(vm, domain));
  }

  private static Value noted(SymbolicPath path, Value input, Value result) {
    path.note(new PathEvent.Sampled(input, result));
    return result;
  }

  private static Value bits(SymbolicPath path, Term self, Call call) {
    Term length = BitStrings.length(self);
    return switch (call.shape()) {
      case "length/0" -> Leaf.of(length);
      case "bit/1" -> {
        path.require(Ints.isIndex(call.term(1), length), "an index may lie outside its bit string");
        yield Leaf.of(BitStrings.bit(self, call.term(1)));
      }
      case "xor/1" -> {
        Term other = call.expect(1, Kind.BITS).term(0);
        path.require(
            Logic.equal(length, BitStrings.length(other)),
            "the strings of an xor may differ in length");
        yield Values.bits(BitStrings.xor(self, other));
      }
      case "concat/1" -> {
        Term joined = BitStrings.concat(self, call.expect(1, Kind.BITS).term(0));
        path.require(
            Ints.within(BitStrings.length(joined), Interval.INT),
            "a length may overflow; give the sizes a @Range");
        yield Values.bits(joined);
      }
      case "slice/2" -> {
        Term from = call.term(1);
        Term to = call.term(2);
        path.require(
            Logic.and(Ints.atMost(Ints.ZERO, from), Ints.atMost(from, to), Ints.atMost(to, length)),
            "a slice may reach outside its bit string");
        yield Values.bits(BitStrings.slice(self, from, Ints.minus(to, from)));
      }
      default -> throw call.unknown();
    };
  }

  private static Term literal(Call call) {
    if (call.arguments().get(0) instanceof Leaf bit) {
      return BitStrings.ofBit(bit.truth());
    }
    String digits = call.expect(0, Kind.TEXT).data().toString();
    if (!digits.matches("[01]{0,256}")) {
      throw call.unknown();
    }
    return digits
        .chars()
        .mapToObj(digit -> BitStrings.ofBit(Logic.of(digit == '1')))
        .reduce(BitStrings.EMPTY, BitStrings::concat);
  }

  private static Value modular(SymbolicPath path, Obj self, Call call) {
    Term modulus = self.term(0);
    Term value = self.term(1);
    Function<Kind, Term> operand =
        kind -> {
          Obj other = call.expect(1, kind);
          path.require(
              Logic.equal(modulus, other.term(0)), "two moduli or group orders may differ");
          return other.term(1);
        };
    return switch (self.kind() + "." + call.shape()) {
      case "RESIDUE.value/0" -> path.world().asInt(value);
      case "RESIDUE.modulus/0" -> path.world().asInt(modulus);
      case "RESIDUE.plus/1", "ELEMENT.times/1" ->
          reduced(self.kind(), modulus, Ints.plus(value, operand.apply(self.kind())));
      case "RESIDUE.minus/1" ->
          reduced(self.kind(), modulus, Ints.minus(value, operand.apply(Kind.RESIDUE)));
      case "RESIDUE.times/1", "ELEMENT.pow/1" ->
          reduced(self.kind(), modulus, Ints.times(value, operand.apply(Kind.RESIDUE)));
      case "ELEMENT.diffieHellman/1" ->
          reduced(self.kind(), modulus, Ints.times(value, operand.apply(Kind.ELEMENT)));
      case "RESIDUE.inverse/0" -> {
        path.require(
            Logic.of(Primes.isPrime(modulus)),
            "an inverse needs a modulus that is a @Prime parameter");
        path.require(
            Logic.not(Congruences.isMultiple(value, modulus)), "it may take the inverse of 0");
        yield Values.modular(Kind.RESIDUE, modulus, Inverses.INVERSE.apply(modulus, value));
      }
      case "RESIDUE.negate/0", "ELEMENT.inverse/0" ->
          reduced(self.kind(), modulus, Ints.negate(value));
      default -> throw call.unknown();
    };
  }

  private static Value group(SymbolicPath path, Obj self, Call call) {
    return switch (call.shape()) {
      case "<init>/1" -> {
        self.set(path, 0, path.world().order(positive(path, call.term(1))));
        yield Obj.NULL;
      }
      case "order/0" -> path.world().asInt(self.term(0));
      case "generator/0" -> reduced(Kind.ELEMENT, self.term(0), Ints.ONE);
      case "identity/0" -> reduced(Kind.ELEMENT, self.term(0), Ints.ZERO);
      case "elements/0" -> DomainForm.domain(Form.ELEMENTS, self.parts().get(0));
      case "nonzeroExponents/0" -> {
        path.require(
            Ints.less(Ints.ONE, self.term(0)),
            "a group of order 1 has no exponent but 0; mark the group @Prime");
        yield DomainForm.domain(Form.NONZERO, self.parts().get(0));
      }
      case "exponents/0" -> DomainForm.domain(Form.RESIDUES, self.parts().get(0));
      default -> throw call.unknown();
    };
  }

  private static Obj reduced(Kind kind, Term modulus, Term value) {
    return Values.modular(kind, modulus, Ints.mod(value, modulus));
  }

  static Obj function(Vm vm, Obj inputs, Obj outputs) {
    Optional<Obj> blocks = BlockFunctions.of(vm, inputs, outputs);
    if (blocks.isPresent()) {
      return blocks.get();
    }
    SymbolicPath path = vm.path();
    String type = org.objectweb.asm.Type.getInternalName(RandomFunction.class);
    if (DomainForm.of(inputs).form() == Form.BITS && inputs.term(0).equals(Ints.ZERO)) {
      // A function of one point is one draw.
      return Obj.value(Kind.FUNCTION, type, "", inputs, DomainModel.sample(vm, outputs));
    }
    if (path.mode() != SymbolicPath.Mode.CONSTRUCTOR) {
      throw new Stop("a random function is sampled outside a constructor");
    }
    List<SymbolicPath.Ended<Value>> ways =
        path.nested(
            SymbolicPath.Mode.QUERY,
            List.of(),
            inner -> DomainModel.sampleAtOnce(new Vm(inner), outputs));
    Optional<FunctionForm> family =
        ways.size() == 1
                && ways.get(0).path().conditions().isEmpty()
                && FlatValue.ofAnything(List.of(outputs)).terms().stream().allMatch(Term::isFixed)
            ? FunctionForm.from(path.fresh("function"), ways.get(0).result())
            : Optional.empty();
    return Obj.value(
        Kind.FUNCTION,
        type,
        family.orElseThrow(
            () -> new Stop("a random function's outputs are not of one fixed shape")),
        inputs);
  }

  static Value apply(Vm vm, Obj function, Obj input) {
    vm.path()
        .require(
            DomainModel.contains(vm, function.object(0), input),
            "a random function may be applied outside its domain");
    FlatValue key = Equality.key(vm, input);
    if (BlockFunctions.owns(function)) {
      return BlockFunctions.apply(vm, function, input);
    }
    if (!(function.data() instanceof FunctionForm family)) {
      return function.parts().get(1);
    }
    // A summary would hide that its result depends on the function, and on which cells.
    if (vm.open() != null) {
      throw LoopEffect.stop("a loop of symbolic length reads a random function");
    }
    return function.parts().size() == 1
        ? family.forKeys(key.shape()).at(key.terms())
        : TableCalls.cached(vm, function.object(1), input, () -> family.sample(vm.path()::draw));
  }

  private static Obj listed(Vm vm, List<Value> elements) {
    vm.path().require(Logic.of(!elements.isEmpty()), "a domain is empty");
    for (int i = 0; i < elements.size(); i++) {
      FlatValue unused = Equality.key(vm, JdkCalls.present((Obj) elements.get(i)));
      for (Value earlier : elements.subList(0, i)) {
        vm.path()
            .require(
                Logic.not(Equality.of(vm, earlier, elements.get(i))),
                "a domain may list a value twice");
      }
    }
    return DomainForm.domain(Form.LISTED, elements.toArray(Value[]::new));
  }

  private static Obj sized(SymbolicPath path, Form form, Call call) {
    return DomainForm.domain(form, Leaf.of(length(path, call.term(0))));
  }

  private static Term length(SymbolicPath path, Term length) {
    path.require(
        Ints.atMost(Ints.ZERO, length),
        "a length may be negative, or overflow; give the sizes a @Range");
    return length;
  }

  private static Term positive(SymbolicPath path, Term number) {
    path.require(
        Ints.less(Ints.ZERO, number),
        "a bound or a modulus may not be positive, or overflow; give the sizes a @Range");
    return number;
  }
}
