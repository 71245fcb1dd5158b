package org.productgraph.app.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.productgraph.internal.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets Logback up in code, which starts far faster than a configuration file. */
public final class LogSetup extends ContextAwareBase implements Configurator {
  private static final String OURS = "org.productgraph";

  /** Shows the libraries' debug messages. */
  public static void beVerbose() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
      context.getLogger(OURS).setLevel(Level.DEBUG);
    }
  }

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    if (System.getProperty("logback.configurationFile") != null) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    AppenderBase<ILoggingEvent> appender =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            double seconds = (event.getTimeStamp() - context.getBirthTime()) / 1e3;
            System.err.println(Text.format("[%7.3f s] %s", seconds, event.getFormattedMessage()));
            if (event.getThrowableProxy() != null) {
              System.err.print(ThrowableProxyUtil.asString(event.getThrowableProxy()));
            }
          }
        };
    appender.setContext(context);
    appender.start();
    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
    // It warns of spare bytes in valid files, and what goes wrong in it arrives as an exception.
    context.getLogger("io.jhdf").setLevel(Level.OFF);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
