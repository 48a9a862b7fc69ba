package dev.hopcheck.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/**
 * A source as it was at one save.
 *
 * @param path as the user would spell it
 * @param saved in milliseconds
 */
record SourceFile(Path path, long saved, String text) {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** Reads UTF-8, or UTF-16 if a byte order mark says so. javac would refuse any such mark. */
  static SourceFile of(Path path, long saved, byte[] bytes) throws Misuse {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1;
    Charset charset = wide ? UTF_16 : UTF_8;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      String text = charset.newDecoder().decode(in).toString();
      return new SourceFile(
          path, saved, text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text);
    } catch (CharacterCodingException e) {
      long line = (new String(bytes, 0, in.position(), charset) + ".").lines().count();
      throw new Misuse(path + ":" + line + " is not in " + charset + "; save the file as UTF-8");
    }
  }

  Path absolute() {
    return path.toAbsolutePath().normalize();
  }

  JavaFileObject forJavac() {
    return new SimpleJavaFileObject(absolute().toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public String getName() {
        return path.toString();
      }

      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }
}
