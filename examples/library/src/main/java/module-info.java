module org.example.drift {
    requires org.pointflux.solver;
}
