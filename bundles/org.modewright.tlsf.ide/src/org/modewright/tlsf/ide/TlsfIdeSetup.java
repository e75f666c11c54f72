package org.modewright.tlsf.ide;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Supplier;
import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.Modules2;
import org.modewright.tlsf.TlsfRuntimeModule;
import org.modewright.tlsf.TlsfStandaloneSetup;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.lsp.ServerSession;

/** Starts the language with its editor services. */
public class TlsfIdeSetup extends TlsfStandaloneSetup {
  /**
   * Without the language server's bindings: in an Eclipse that has several versions of LSP4J, Xtext
   * may be wired to another than this bundle is, and they would not link.
   */
  private static final Supplier<IResourceServiceProvider> LANGUAGE =
      Suppliers.memoize(() -> start(new TlsfStandaloneSetup()));

  /** A text for the services to work on. Nothing is computed until one of them asks. */
  public static Snapshot snapshot(String text) {
    return Snapshot.of(text, LANGUAGE);
  }

  /**
   * Serves a client over the Language Server Protocol, until it exits or closes its stream.
   *
   * @return whether it asked for a shutdown first
   */
  public static boolean serve(InputStream in, OutputStream out) {
    // Outside OSGi, Xtext logs to standard output, which would garble the protocol.
    logToStandardError();
    return ServerSession.serve(start(new TlsfIdeSetup()), in, out);
  }

  private static IResourceServiceProvider start(TlsfStandaloneSetup setup) {
    keepLogOffStandardOutput();
    return setup.createInjectorAndDoEMFRegistration().getInstance(IResourceServiceProvider.class);
  }

  @Override
  public Injector createInjector() {
    keepLogOffStandardOutput();
    return Guice.createInjector(Modules2.mixin(new TlsfRuntimeModule(), new TlsfIdeModule()));
  }

  private static void keepLogOffStandardOutput() {
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      logToStandardError();
    }
  }

  private static void logToStandardError() {
    ConsoleAppender appender = new ConsoleAppender(new SimpleLayout(), ConsoleAppender.SYSTEM_ERR);
    Logger.getRootLogger().removeAllAppenders();
    Logger.getRootLogger().setLevel(Level.WARN);
    Logger.getRootLogger().addAppender(appender);
  }
}
