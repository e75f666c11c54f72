package org.modewright.tlsf.parser;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.modewright.core.task.DeepStack;
import org.modewright.tlsf.extended.ExtendedPackage;
import org.modewright.tlsf.services.TlsfGrammarAccess;
import org.modewright.tlsf.syntax.SyntaxPackage;

/** Loads the grammar without Guice, whose start-up takes longer than reading most files. */
final class PlainGrammar extends GrammarProvider {
  private static final Supplier<TlsfGrammarAccess> ACCESS =
      Suppliers.memoize(() -> new TlsfGrammarAccess(new PlainGrammar()));

  private static final String FILE = "/org/modewright/tlsf/Tlsf.xtextbin";

  private PlainGrammar() {
    super("org.modewright.tlsf.Tlsf", null);
  }

  static TlsfGrammarAccess access() {
    return ACCESS.get();
  }

  /** Starts the loading on another thread. */
  static void loadAside() {
    DeepStack.newThread(PlainGrammar::access).start();
  }

  @Override
  public Grammar getGrammar(Object requestor) {
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(SyntaxPackage.eNS_URI, SyntaxPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(ExtendedPackage.eNS_URI, ExtendedPackage.eINSTANCE);
    Resource resource =
        new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + FILE));
    try (InputStream bytes = PlainGrammar.class.getResourceAsStream(FILE)) {
      resource.load(bytes, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (Grammar) resource.getContents().get(0);
  }
}
