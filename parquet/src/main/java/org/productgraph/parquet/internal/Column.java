package org.productgraph.parquet.internal;

import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;

/**
 * A column that has at most one value in each row.
 *
 * @param element its entry in the schema
 * @param chunk the position of its chunk in each row group
 * @param type the meaning of its values
 */
record Column(SchemaElement element, int chunk, CellType type) {
  String name() {
    return element.getName();
  }

  boolean nullable() {
    return element.getRepetition_type() == FieldRepetitionType.OPTIONAL;
  }
}
