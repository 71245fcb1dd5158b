package org.productgraph.io.internal;

import org.productgraph.format.TableReader;

/** A sink that also takes the cells of a spreadsheet whose meaning depends on their use. */
public interface SheetSink extends TableReader.Sink {
  /** Receives a cell that is this text as a label, and this number as a reading. */
  void shown(String text, double value);

  /** Receives a cell whose content is unknown. Using it is an error with this message. */
  void unknown(String problem);
}
