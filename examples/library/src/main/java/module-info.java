module org.example.drift {
    requires org.pointflux.solver;
    // Only for BowShock, which runs a case file.
    requires org.pointflux.runner;
}
