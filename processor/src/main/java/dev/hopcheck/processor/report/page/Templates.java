package dev.hopcheck.processor.report.page;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.hopcheck.processor.report.page.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The Mustache templates of one format. They have no way to print a value unescaped. */
final class Templates {
  private final Mustache.Compiler compiler;
  private final Map<String, Template> compiled = new HashMap<>();

  Templates(Markup markup, String delimiters) {
    this.compiler =
        Mustache.compiler()
            .withDelims(delimiters)
            .withCollector(new RecordCollector())
            .escapeHTML(false)
            .withFormatter(
                value ->
                    value instanceof Text text ? markup.of(text) : markup.escape(value.toString()))
            .withLoader(Templates::open);
  }

  /** Fills a template. A name is looked up in the view, and then in the second context. */
  String fill(String name, Object view, Object more) {
    java.io.StringWriter out = new java.io.StringWriter();
    compiled.computeIfAbsent(name, unused -> compiler.compile(open(name))).execute(view, more, out);
    return out.toString();
  }

  private static Reader open(String name) {
    try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name), name)) {
      return new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
