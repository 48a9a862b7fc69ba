package dev.hopcheck.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.annotations.Oracle;
import dev.hopcheck.annotations.Range;
import dev.hopcheck.internal.run.Tag;
import dev.hopcheck.proof.Proof;
import dev.hopcheck.runtime.Domain;
import dev.hopcheck.runtime.Fraction;
import dev.hopcheck.runtime.Group;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads a {@code @GameHop}. */
final class ProofReader {
  private static final Pattern FRACTION =
      Pattern.compile(" *(\\d{1,9}) *(?:/ *([1-9]\\d{0,8}) *)?");

  private final TypeMirrors mirrors;
  private final GameReader games;

  ProofReader(TypeMirrors mirrors, GameReader games) {
    this.mirrors = mirrors;
    this.games = games;
  }

  ProofModel read(TypeElement type) throws AnnotationMisuse {
    mirrors.requireInstantiable(type, Tag.BAD_PROOF);
    Optional<TypeMirror> from = TypeMirrors.classValue(type, GameHop.class, "from");
    Optional<TypeMirror> to = TypeMirrors.classValue(type, GameHop.class, "to");
    int queries = requireNonNull(type.getAnnotation(GameHop.class)).queries();
    List<String> parameters = parameters(type);
    Optional<ExecutableElement> proof = method(type, "proof");
    Optional<ProofModel.SingleHop> hop = Optional.empty();
    if (from.isPresent() && to.isPresent() && proof.isEmpty() && parameters.isEmpty()) {
      hop = Optional.of(singleHop(type, from.get(), to.get(), queries));
    } else if (from.isPresent() || to.isPresent() || proof.isEmpty()) {
      throw new AnnotationMisuse(
          type,
          Tag.BAD_PROOF,
          "a @GameHop has either both from and to and no parameters, or a method proof()");
    } else {
      checkChain(type, proof.get(), queries);
      if (within(type, 1).isPresent()) {
        throw new AnnotationMisuse(
            type,
            Tag.BAD_PROOF,
            "within goes with from and to; in proof(), write hopWithin(game, bound)");
      }
    }
    boolean isPublic =
        TypeMirrors.nest(type).stream().allMatch(one -> TypeMirrors.has(one, Modifier.PUBLIC));
    return new ProofModel(ClassName.get(type), isPublic, parameters, hop);
  }

  private static Optional<ExecutableElement> method(TypeElement type, String name) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals(name))
        .min(Comparator.comparing(method -> method.getParameters().size()));
  }

  private static void checkChain(TypeElement type, ExecutableElement proof, int queries)
      throws AnnotationMisuse {
    if (proof.getReturnType().getKind() == TypeKind.ERROR) {
      throw new Unresolved();
    }
    if (!proof.getParameters().isEmpty() || !TypeMirrors.is(proof.getReturnType(), Proof.class)) {
      throw new AnnotationMisuse(
          proof, Tag.BAD_PROOF, "proof() takes no arguments and returns a Proof");
    }
    if (queries != GameHop.UNBOUNDED) {
      throw new AnnotationMisuse(
          type, Tag.BAD_PROOF, "queries goes with from and to; in proof(), write claim.upTo(q)");
    }
    Optional<ExecutableElement> instances = method(type, "instances");
    if (instances.isPresent()
        && !(TypeMirrors.has(instances.get(), Modifier.STATIC)
            && instances.get().getParameters().isEmpty()
            && TypeMirrors.is(instances.get().getReturnType(), List.class))) {
      throw new AnnotationMisuse(
          instances.get(),
          Tag.BAD_PROOF,
          "instances() is static, takes no arguments and returns a List");
    }
  }

  private List<String> parameters(TypeElement type) throws AnnotationMisuse {
    List<? extends Element> parameters = type.getRecordComponents();
    if (type.getKind() != ElementKind.RECORD) {
      List<ExecutableElement> constructors =
          ElementFilter.constructorsIn(type.getEnclosedElements());
      if (constructors.size() != 1) {
        throw new AnnotationMisuse(
            type, Tag.BAD_PROOF, "a theorem has one constructor, for its parameters");
      }
      parameters = constructors.get(0).getParameters();
    }
    for (Element parameter : parameters) {
      TypeMirror kind = parameter.asType();
      TypeMirrors.mentioned(kind);
      if (kind.getKind() != TypeKind.INT
          && !TypeMirrors.is(kind, Group.class)
          && !TypeMirrors.is(kind, Domain.class)
          && !(TypeMirrors.isInterface(kind) && !TypeMirrors.isJdk(kind))) {
        throw new AnnotationMisuse(
            parameter instanceof RecordComponentElement ? type : parameter,
            Tag.BAD_PARAMETER,
            ("a theorem cannot be about every " + kind + " " + parameter)
                + "; a parameter is an int, a Group, a Domain of a type variable, or a scheme's"
                + " interface");
      }
    }
    for (TypeParameterElement variable : type.getTypeParameters()) {
      if (!variable.getBounds().stream().allMatch(bound -> TypeMirrors.is(bound, Object.class))) {
        throw new AnnotationMisuse(
            variable, Tag.BAD_PARAMETER, "a type variable means any finite type; drop its bound");
      }
    }
    return parameters.stream().map(parameter -> parameter.getSimpleName().toString()).toList();
  }

  private ProofModel.SingleHop singleHop(
      TypeElement proof, TypeMirror from, TypeMirror to, int queries) throws AnnotationMisuse {
    if (queries < 1 && queries != GameHop.UNBOUNDED) {
      throw new AnnotationMisuse(
          proof, Tag.EMPTY, "queries = " + queries + " leaves nothing to prove; allow 1 or more");
    }
    DeclaredType specification = specificationOf(proof, from);
    DeclaredType other = specificationOf(proof, to);
    if (!mirrors.types().isSameType(specification, other)) {
      throw new AnnotationMisuse(
          proof,
          Tag.DIFFERENT_SPECIFICATIONS,
          (from + " implements " + specification + ", but " + to + " implements " + other)
              + "; the games of a hop implement one interface");
    }
    for (ExecutableElement query : mirrors.queries(TypeMirrors.elementOf(specification))) {
      ExecutableType resolved = (ExecutableType) mirrors.types().asMemberOf(specification, query);
      for (int i = 0; i < query.getParameters().size(); i++) {
        VariableElement parameter = query.getParameters().get(i);
        TypeMirror type = resolved.getParameterTypes().get(i);
        if (!hasDomain(type, parameter, 0)) {
          throw new AnnotationMisuse(
              parameter,
              Tag.NO_DOMAIN,
              ("the argument " + type + " " + parameter + " of the query " + query.getSimpleName())
                  + " has no domain; give a number a @Range, use a boolean, an enum or a record of"
                  + " those, or write a proof() and state the domain with Claim.query");
        }
      }
    }
    return new ProofModel.SingleHop(
        ClassName.get(TypeMirrors.elementOf(from)),
        ClassName.get(TypeMirrors.elementOf(to)),
        mirrors.canName(specification, proof) ? TypeName.get(specification) : ClassName.OBJECT,
        ClassName.get(TypeMirrors.elementOf(specification)),
        queries == GameHop.UNBOUNDED ? OptionalInt.empty() : OptionalInt.of(queries),
        within(proof, queries));
  }

  private static Optional<Fraction> within(TypeElement proof, int queries) throws AnnotationMisuse {
    String text = requireNonNull(proof.getAnnotation(GameHop.class)).within();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Matcher fraction = FRACTION.matcher(text);
    if (!fraction.matches()) {
      throw new AnnotationMisuse(
          proof,
          Tag.BAD_PROOF,
          "within is a fraction such as \"3/4\", with at most nine digits above and below; for a formula, write a proof()");
    }
    if (queries == GameHop.UNBOUNDED) {
      throw new AnnotationMisuse(
          proof, Tag.QUERY_BOUND, "an error term is for a number of queries; add queries = ...");
    }
    return Optional.of(
        Fraction.of(
            Integer.parseInt(fraction.group(1)),
            fraction.group(2) == null ? 1 : Integer.parseInt(fraction.group(2))));
  }

  private DeclaredType specificationOf(TypeElement proof, TypeMirror game) throws AnnotationMisuse {
    if (game.getKind() != TypeKind.DECLARED
        || TypeMirrors.elementOf(game).getAnnotation(Oracle.class) == null) {
      throw new AnnotationMisuse(
          proof,
          Tag.BAD_PROOF,
          game + " is not an @Oracle; mark it so, or write a proof() to use a reduction");
    }
    TypeElement oracle = TypeMirrors.elementOf(game);
    if (!oracle.getTypeParameters().isEmpty()
        || GameReader.constructors(oracle).stream().noneMatch(c -> c.getParameters().isEmpty())) {
      throw new AnnotationMisuse(
          proof, Tag.BAD_PROOF, game + " has parameters, so write a proof() that supplies them");
    }
    try {
      mirrors.requireInstantiable(oracle, Tag.BAD_GAME);
      return games.specification(oracle);
    } catch (AnnotationMisuse misuse) {
      throw new AnnotationMisuse(proof, Tag.BAD_PROOF, "mend " + game + " first");
    }
  }

  private boolean hasDomain(TypeMirror type, Element declaration, int depth) {
    TypeMirrors.mentioned(type);
    if (type.getKind() == TypeKind.BOOLEAN
        || TypeMirrors.is(type, Boolean.class)
        || declaration.getAnnotation(Range.class) != null) {
      return true;
    }
    if (type.getKind() != TypeKind.DECLARED || depth > 20) {
      return false;
    }
    DeclaredType declared = (DeclaredType) type;
    if (TypeMirrors.is(type, Optional.class)) {
      return declared.getTypeArguments().stream()
          .anyMatch(t -> hasDomain(t, declaration, depth + 1));
    }
    TypeElement element = TypeMirrors.elementOf(type);
    return element.getKind() == ElementKind.ENUM
        || (element.getKind() == ElementKind.RECORD
            && element.getRecordComponents().stream()
                .allMatch(
                    part ->
                        hasDomain(
                            ((ExecutableType)
                                    mirrors.types().asMemberOf(declared, part.getAccessor()))
                                .getReturnType(),
                            part,
                            depth + 1)));
  }
}
