package dev.hopcheck.processor.prover.search.explain;

import static java.util.stream.Collectors.joining;

import dev.hopcheck.processor.prover.logic.Ints;
import dev.hopcheck.processor.prover.logic.Logic;
import dev.hopcheck.processor.prover.logic.Sort;
import dev.hopcheck.processor.prover.logic.Term;
import dev.hopcheck.processor.prover.symbolic.bytecode.Classes;
import dev.hopcheck.processor.prover.symbolic.value.FlatValue;
import dev.hopcheck.processor.prover.symbolic.value.Obj.Kind;
import dev.hopcheck.processor.prover.symbolic.value.Values;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** Writes two flattened answers as values again, narrowed to the part in which they may differ. */
record AnswerText(Classes classes, Phrases phrases) {
  /** Two values, and the way to them from the answers, such as {@code .get().first()}. */
  record Difference(String way, String left, String right) {}

  /** A value. A primitive counts as a box. */
  private record Part(Kind kind, String type, List<Term> terms, List<Part> parts) {
    List<Term> all() {
      return Stream.concat(terms.stream(), parts.stream().flatMap(part -> part.all().stream()))
          .toList();
    }
  }

  Difference between(FlatValue left, FlatValue right, boolean booleans, Predicate<Term> shown) {
    String primitive = booleans ? Values.BOOLEAN : Values.INTEGER;
    if (!left.shape().equals(right.shape())) {
      return new Difference("", whole(left, primitive), whole(right, primitive));
    }
    return narrow("", read(left, primitive), read(right, primitive), shown);
  }

  private String whole(FlatValue answer, String primitive) {
    Object first = answer.shape().marks().get(0);
    return first instanceof Kind || first instanceof Sort
        ? phrases.briefly(() -> text(read(answer, primitive)))
        : "nothing, for it has set its bad flag";
  }

  private Difference narrow(String way, Part left, Part right, Predicate<Term> shown) {
    if (List.of(Kind.OPTIONAL, Kind.RECORD, Kind.LIST, Kind.ARRAY).contains(left.kind())) {
      for (int i = 0; i < left.parts().size(); i++) {
        Part a = left.parts().get(i);
        Part b = right.parts().get(i);
        if (!shown.test(Logic.equal(a.all(), b.all()))) {
          return narrow(way + step(left, i), a, b, shown);
        }
      }
    }
    return new Difference(
        way, phrases.briefly(() -> text(left)), phrases.briefly(() -> text(right)));
  }

  private String step(Part whole, int index) {
    return switch (whole.kind()) {
      case OPTIONAL -> ".get()";
      case RECORD -> "." + components(whole)[index].getName() + "()";
      case LIST -> ".get(" + index + ")";
      default -> "[" + index + "]";
    };
  }

  private RecordComponent[] components(Part record) {
    return classes.load(record.type()).getRecordComponents();
  }

  private Part read(FlatValue value, String primitive) {
    return read(value.shape().marks().iterator(), value.terms().iterator(), primitive);
  }

  /** Undoes {@link FlatValue#ofData}. */
  private Part read(Iterator<Object> marks, Iterator<Term> terms, String primitive) {
    Object mark = marks.next();
    if (!(mark instanceof Kind kind)) {
      List<Term> own =
          mark == Sort.BITS ? List.of(terms.next(), terms.next()) : List.of(terms.next());
      return new Part(Kind.BOX, primitive, own, List.of());
    }
    String type = (String) marks.next();
    int count = (Integer) marks.next();
    List<Term> own = kind == Kind.TEXT || kind == Kind.ENUM ? List.of(terms.next()) : List.of();
    Part part = new Part(kind, type, own, new ArrayList<>());
    for (int i = 0; i < count; i++) {
      boolean truth =
          type.equals(Values.BOOLEAN)
              || type.equals("[Z")
              || (kind == Kind.RECORD && components(part)[i].getType() == boolean.class);
      part.parts().add(read(marks, terms, truth ? Values.BOOLEAN : Values.INTEGER));
    }
    return part;
  }

  private String text(Part part) {
    List<Part> parts = part.parts();
    return switch (part.kind()) {
      case NULL -> "null";
      case TEXT -> '"' + characters(part.terms().get(0)) + '"';
      case ENUM -> constant(part);
      case ELEMENT -> phrases.element(parts.get(1).terms().get(0));
      case OPTIONAL -> parts.isEmpty() ? "Optional.empty()" : listed(part, "Optional.of(", ")");
      case RECORD -> listed(part, part.type().replaceFirst(".*[/$]", "") + "(", ")");
      case ARRAY, LIST -> listed(part, "[", "]");
      case SEQUENCE ->
          text(parts.get(2))
              + (", cut into " + text(parts.get(0)))
              + (parts.get(1).all().contains(Ints.ZERO)
                  ? ""
                  : ", and " + text(parts.get(1)) + " null");
      default -> parts.isEmpty() ? leaf(part) : text(parts.get(parts.size() - 1));
    };
  }

  private String listed(Part whole, String open, String close) {
    return whole.parts().stream().map(this::text).collect(joining(", ", open, close));
  }

  private String leaf(Part part) {
    Term term = part.terms().get(part.terms().size() - 1);
    return phrases.term(
        part.type().equals(Values.BOOLEAN) ? Logic.not(Logic.equal(term, Ints.ZERO)) : term);
  }

  private String constant(Part part) {
    return classes.node(part.type()).fields.stream()
        .filter(field -> (field.access & Opcodes.ACC_ENUM) != 0)
        .toList()
        .get(Ints.constant(part.terms().get(0)).intValue())
        .name;
  }

  /** The number's first byte is a letter that only marks its beginning. */
  private static String characters(Term number) {
    byte[] bytes = Ints.constant(number).toByteArray();
    return new String(bytes, 1, bytes.length - 1, StandardCharsets.UTF_16BE);
  }
}
