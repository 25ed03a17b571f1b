/** It does not require the api module, which the others must bring. */
module org.example.tour {
    requires org.pointflux.geometry;
    requires org.pointflux.input;
    requires org.pointflux.solver;
    requires org.pointflux.testkit;
}
