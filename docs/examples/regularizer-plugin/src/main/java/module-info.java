/** On the module path this takes the place of the file in META-INF/services. */
module example.regularizers {
  requires org.productgraph.core;

  provides org.productgraph.problem.Regularizer with
      example.regularizers.Geographic,
      example.regularizers.PseudoHuber;
}
