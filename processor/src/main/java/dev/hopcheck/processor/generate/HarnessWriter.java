package dev.hopcheck.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.hopcheck.check.Harness;
import dev.hopcheck.internal.generated.Blueprint;
import dev.hopcheck.internal.proof.Theorems;
import dev.hopcheck.processor.read.ProofModel;
import dev.hopcheck.proof.Bound;
import dev.hopcheck.proof.Claim;
import dev.hopcheck.proof.Proof;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the harness of a proof. */
public final class HarnessWriter {
  private HarnessWriter() {}

  public static JavaFile write(ProofModel proof) {
    String name = Theorems.harnessName(String.join("$", proof.type().simpleNames()));
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$T.class", proof.type())));
    proof.parameters().forEach(parameter -> arguments.add(CodeBlock.of("$S", parameter)));
    TypeSpec.Builder harness =
        Sources.holder(name, proof.isPublic())
            .addJavadoc("Checks {@code $L}.\n", proof.type().simpleName())
            .addMethod(
                MethodSpec.methodBuilder("harness")
                    .addJavadoc("Returns the harness, set up as the build runs it.\n")
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(Harness.class)
                    .addStatement(
                        "return $T.of($L)", Harness.class, CodeBlock.join(arguments, ",$W"))
                    .build());
    proof.singleHop().ifPresent(hop -> harness.addMethod(proofOf(hop)));
    return Sources.file(proof.type(), harness);
  }

  /** Writes the harness of a misused proof, which only shows that the processor has seen it. */
  public static JavaFile writeEmpty(ClassName proof) {
    String name = Theorems.harnessName(String.join("$", proof.simpleNames()));
    return Sources.file(
        proof,
        Sources.holder(name, false)
            .addJavadoc("Empty, for {@code $L} has an error.\n", proof.simpleName()));
  }

  private static MethodSpec proofOf(ProofModel.SingleHop hop) {
    TypeName game = Sources.game(hop.specification(), ClassName.OBJECT);
    String describe = "$T $L =$W$T.of($T.class, $T.class, Object.class).oracle()";
    return MethodSpec.methodBuilder("proof")
        .addJavadoc("Returns the proof of the one hop.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(
            Sources.generic(
                ClassName.get(Proof.class), List.of(WildcardTypeName.subtypeOf(Object.class))))
        .addStatement(describe, game, "from", Blueprint.class, hop.from(), hop.rawSpecification())
        .addStatement(describe, game, "to", Blueprint.class, hop.to(), hop.rawSpecification())
        .addStatement(
            "return $T.of($T.of(from, to)$L)$L.qed()",
            Proof.class,
            Claim.class,
            hop.queries().isPresent() ? ".upTo(" + hop.queries().getAsInt() + ")" : "",
            hop.within()
                .map(
                    error ->
                        CodeBlock.of(
                            "$Z.hopWithin(to, $T.of($L).over($L))",
                            Bound.class,
                            error.numerator(),
                            error.denominator()))
                .orElse(CodeBlock.of("")))
        .build();
  }
}
