package dev.hopcheck.processor.read;

import com.sun.source.util.Trees;
import dev.hopcheck.annotations.GameHop;
import dev.hopcheck.processor.source.Positions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds and reads the annotated classes in a top-level class. */
public final class RootReader {
  private final Trees trees;
  private final GameReader gameReader;
  private final ProofReader proofReader;
  private final List<GameModel> games = new ArrayList<>();
  private final List<ProofModel> proofs = new ArrayList<>();
  private final List<AnnotationMisuse> misuses = new ArrayList<>();
  private final Map<TypeElement, AnnotationMisuse> misusedProofs = new LinkedHashMap<>();
  private boolean incomplete;

  public RootReader(ProcessingEnvironment environment, Positions positions) {
    TypeMirrors mirrors = new TypeMirrors(environment);
    this.trees = Trees.instance(environment);
    this.gameReader = new GameReader(mirrors, positions);
    this.proofReader = new ProofReader(mirrors, gameReader);
  }

  public RootModel read(TypeElement root) {
    visit(root);
    return new RootModel(games, proofs, misuses, misusedProofs, incomplete);
  }

  private void visit(TypeElement type) {
    boolean isProof = type.getAnnotation(GameHop.class) != null;
    boolean onlyItsOwn = false;
    try {
      LocalProofs.check(type, trees);
      for (Element member : type.getEnclosedElements()) {
        if (!(member instanceof TypeElement)) {
          LocalProofs.check(member, trees);
        }
      }
      onlyItsOwn = isProof && !GameReader.isGame(type);
      for (Element member : type.getEnclosedElements()) {
        RangeAnnotations.check(member);
        BadFlags.check(member);
      }
      if (GameReader.isGame(type)) {
        games.add(gameReader.read(type));
      }
      if (isProof) {
        proofs.add(proofReader.read(type));
      }
    } catch (AnnotationMisuse misuse) {
      if (onlyItsOwn) {
        misusedProofs.put(type, misuse);
      } else {
        misuses.add(misuse);
      }
    } catch (Unresolved later) {
      incomplete = true;
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::visit);
  }
}
