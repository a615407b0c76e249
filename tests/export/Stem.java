import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Prints the terms of standard input, by the filter chain of docs/search.md. */
public class Stem {
  public static void main(String[] arguments) throws Exception {
    Analyzer analyzer =
        CustomAnalyzer.builder(Paths.get(arguments[0]))
            .withTokenizer("standard")
            .addTokenFilter("apostrophe")
            .addTokenFilter("turkishLowercase")
            .addTokenFilter("stemmerOverride", "dictionary", "stems.txt")
            .addTokenFilter("snowballPorter", "language", "Turkish")
            .build();
    String text = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    try (TokenStream tokens = analyzer.tokenStream("text", text)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        out.println(term);
      }
    }
  }
}
