package org.modewright.tlsf.parser;

import com.google.common.base.Throwables;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.modewright.core.task.DeepStack;
import org.modewright.tlsf.parser.antlr.TlsfParser;
import org.modewright.tlsf.parser.antlr.internal.InternalTlsfParser;

/**
 * Parses for editors, with Xtext's node model and error recovery. Their services walk the tree on
 * ordinary stacks at every keystroke, so a text that is too large or deep for that gets an empty
 * tree. It is still validated, since the reader starts from the text.
 */
public class ResourceParser extends TlsfParser {
  /** Parsing a longer text after each edit would take seconds. */
  public static final int MOST_CHARACTERS = 256 << 10;

  private static final int MOST_NESTED_RULES = 1_000;

  private static final class TooDeepException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final class OpaqueStream extends ANTLRStringStream {
    OpaqueStream(String text) {
      super(text);
    }
  }

  @Override
  protected IParseResult doParse(
      String rule, CharStream in, NodeModelBuilder builder, int lookAhead) {
    if (in.size() <= MOST_CHARACTERS) {
      try {
        return DeepStack.call(() -> super.doParse(rule, in, builder, lookAhead));
      } catch (ParseException e) {
        if (!(Throwables.getRootCause(e) instanceof TooDeepException)) {
          throw e;
        }
      }
    }
    return super.doParse(rule, new OpaqueStream(textOf(in)), createNodeModelBuilder(), lookAhead);
  }

  @Override
  protected TokenSource createLexer(CharStream in) {
    return in instanceof OpaqueStream
        ? AntlrTokens.opaque(textOf(in), InternalTlsfParser.tokenNames)
        : new AntlrTokens(textOf(in), InternalTlsfParser.tokenNames);
  }

  @Override
  protected InternalTlsfParser createParser(XtextTokenStream stream) {
    return new InternalTlsfParser(stream, getGrammarAccess()) {
      @Override
      protected void enterRule() {
        // ANTLR's stack of follow sets has an entry for each rule that is under way.
        if (state._fsp > MOST_NESTED_RULES) {
          throw new TooDeepException();
        }
      }
    };
  }

  /** A piece of a file cannot be parsed alone, since its place decides its keywords. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  private static String textOf(CharStream in) {
    return in.substring(0, in.size() - 1);
  }
}
