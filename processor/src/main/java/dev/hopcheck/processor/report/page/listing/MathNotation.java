package dev.hopcheck.processor.report.page.listing;

import dev.hopcheck.processor.report.page.text.Text;
import dev.hopcheck.processor.report.page.text.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a cryptographer writes an operator or a library's method.
 *
 * @param pattern symbols, in which {@code #0} is the receiver and {@code #1} the first argument,
 *     each in brackets if it needs them; {@code @1} never does, and {@code ^⟨…⟩} and {@code _⟨…⟩}
 *     are scripts
 */
record MathNotation(String pattern, Level level) {
  /** How tightly an expression binds, loosest first. */
  enum Level {
    LOOSE,
    OR,
    AND,
    RELATION,
    /** An operator whose precedence a reader cannot be expected to know. */
    UNCOMMON,
    SUM,
    PRODUCT,
    PREFIX,
    POWER,
    ATOM
  }

  /** An expression that has been written. */
  record Phrase(Text text, Level level) {
    Text within(Level least) {
      return level.compareTo(least) < 0 ? Text.math("(", text, ")") : text;
    }
  }

  private static final Pattern PIECE =
      Pattern.compile(
          "[#@]\\d|[_^]⟨[^⟩]*⟩|[a-zA-Z]+| (?:mod|div) |[^#@_^a-zA-Z]+?(?=[#@_^a-zA-Z]| mod | div |$)");

  /** The sets that calls draw from. */
  static final Map<String, MathNotation> DRAWS =
      table(
          """
          Sample.bit/0      ATOM      {false, true}
          Sample.below/1    ATOM      ℤ_⟨@1⟩
          Sample.bits/1     ATOM      {0,1}^⟨@1⟩
          Sample.outside/2  UNCOMMON  #1 ∖ #2
          Sample.function/2 ATOM      Func(@1, @2)
          Domain.sample/0   LOOSE     @0
          """);

  /** What calls do, where their result is not used. */
  static final Map<String, MathNotation> EFFECTS =
      table(
          """
          Set.add/1     LOOSE  @0 ← @0 ∪ {@1}
          Set.remove/1  LOOSE  @0 ← @0 ∖ {@1}
          Map.put/2     LOOSE  @0[@1] ← @2
          """);

  static final Map<String, MathNotation> VALUES =
      table(
          """
          Object.equals/1         RELATION  #0 = #1
          Bits.equals/1           RELATION  #0 = #1
          Element.equals/1        RELATION  #0 = #1
          Residue.equals/1        RELATION  #0 = #1
          Bits.xor/1              UNCOMMON  #0 ⊕ #1
          Bits.concat/1           UNCOMMON  #0 ‖ #1
          Bits.slice/2            ATOM      #0[@1:@2]
          Bits.bit/1              ATOM      #0[@1]
          Bits.length/0           ATOM      |@0|
          Bits.zeros/1            POWER     0^⟨@1⟩
          Domain.bits/1           POWER     {0,1}^⟨@1⟩
          Domain.bitsUpTo/1       POWER     {0,1}^⟨≤@1⟩
          Domain.blocksUpTo/2     POWER     ({0,1}^⟨@2⟩)^⟨≤@1⟩
          Domain.listsUpTo/2      POWER     (@2)^⟨≤@1⟩
          Domain.range/2          ATOM      {@1, …, @2}
          Domain.residues/1       POWER     ℤ_⟨@1⟩
          Domain.nonzeroResidues/1  UNCOMMON  ℤ_⟨@1⟩ ∖ {0}
          Domain.pairs/2          UNCOMMON  #1 × #2
          Domain.contains/1       RELATION  #1 ∈ #0
          Group.elements/0        ATOM      #0
          Group.exponents/0       POWER     ℤ_⟨|@0|⟩
          Group.nonzeroExponents/0  UNCOMMON  ℤ_⟨|@0|⟩ ∖ {0}
          Element.times/1         PRODUCT   #0 · #1
          Element.pow/1           POWER     #0^⟨@1⟩
          Element.inverse/0       POWER     #0^⟨−1⟩
          Residue.plus/1          SUM       #0 + #1
          Residue.minus/1         SUM       #0 − #1
          Residue.times/1         PRODUCT   #0 · #1
          Residue.negate/0        PREFIX    −#0
          Residue.inverse/0       POWER     #0^⟨−1⟩
          RandomFunction.apply/1  ATOM      #0(@1)
          Pair.<init>/2           ATOM      (@1, @2)
          Optional.empty/0        ATOM      ⊥
          Optional.of/1           ATOM      #1
          Optional.orElseThrow/0  ATOM      #0
          Optional.get/0          ATOM      #0
          Optional.isEmpty/0      RELATION  #0 = ⊥
          Optional.isPresent/0    RELATION  #0 ≠ ⊥
          Set.<init>/0            ATOM      ∅
          Set.contains/1          RELATION  #1 ∈ #0
          Set.size/0              ATOM      |@0|
          Map.<init>/0            ATOM      ∅
          Map.get/1               ATOM      #0[@1]
          Map.containsKey/1       RELATION  #1 ∈ dom(@0)
          List.get/1              ATOM      #0[@1]
          List.size/0             ATOM      |@0|
          List.contains/1         RELATION  #1 ∈ #0
          CONDITIONAL_OR          OR        #0 ∨ #1
          CONDITIONAL_AND         AND       #0 ∧ #1
          EQUAL_TO                RELATION  #0 = #1
          NOT_EQUAL_TO            RELATION  #0 ≠ #1
          LESS_THAN               RELATION  #0 < #1
          LESS_THAN_EQUAL         RELATION  #0 ≤ #1
          GREATER_THAN            RELATION  #0 > #1
          GREATER_THAN_EQUAL      RELATION  #0 ≥ #1
          XOR                     UNCOMMON  #0 ⊕ #1
          AND                     UNCOMMON  #0 & #1
          OR                      UNCOMMON  #0 ∣ #1
          LEFT_SHIFT              UNCOMMON  #0 ≪ #1
          RIGHT_SHIFT             UNCOMMON  #0 ≫ #1
          UNSIGNED_RIGHT_SHIFT    UNCOMMON  #0 ⋙ #1
          REMAINDER               UNCOMMON  #0 mod #1
          DIVIDE                  UNCOMMON  #0 / #1
          PLUS                    SUM       #0 + #1
          MINUS                   SUM       #0 − #1
          MULTIPLY                PRODUCT   #0 · #1
          LOGICAL_COMPLEMENT      PREFIX    ¬#0
          UNARY_MINUS             PREFIX    −#0
          """);

  private static Map<String, MathNotation> table(String rows) {
    Map<String, MathNotation> table = new HashMap<>();
    Pattern gap = Pattern.compile(" +");
    for (String row : rows.lines().toList()) {
      String[] cells = gap.split(row, 3);
      table.put(cells[0], new MathNotation(cells[2], Level.valueOf(cells[1])));
    }
    return Map.copyOf(table);
  }

  Phrase applied(List<Phrase> operands) {
    return new Phrase(fill(pattern, operands), level);
  }

  private Text fill(String part, List<Phrase> operands) {
    List<Text> pieces = new ArrayList<>();
    for (Matcher matcher = PIECE.matcher(part); matcher.find(); ) {
      String piece = matcher.group();
      pieces.add(
          switch (piece.charAt(0)) {
            case '@' -> operands.get(piece.charAt(1) - '0').text();
            case '#' -> operands.get(piece.charAt(1) - '0').within(least(matcher.start() == 0));
            case '^', '_' ->
                fill(piece.substring(2, piece.length() - 1), operands)
                    .as(piece.startsWith("^") ? Kind.SUPERSCRIPT : Kind.SUBSCRIPT);
            default ->
                piece.equals(" mod ")
                    ? Text.keyword(piece)
                    : Character.isLetter(piece.charAt(0)) && piece.charAt(0) < 128
                        ? Text.name(piece)
                        : Text.math(piece);
          });
    }
    return Text.join(Text.EMPTY, pieces);
  }

  /** Returns how tightly an operand must bind to do without brackets. */
  private Level least(boolean first) {
    return switch (level) {
      case OR, AND -> first ? level : Level.RELATION;
      case RELATION -> Level.UNCOMMON;
      case SUM -> first ? Level.SUM : Level.PRODUCT;
      case PRODUCT -> first ? Level.PRODUCT : Level.POWER;
      case UNCOMMON, PREFIX -> Level.POWER;
      default -> Level.ATOM;
    };
  }
}
