/** A program on the module path. It names no plugin, since those are found as services. */
module example.modular {
  requires org.productgraph.io;
  requires org.productgraph.solvers;
}
